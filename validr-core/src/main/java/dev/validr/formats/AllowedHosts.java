package dev.validr.formats;

import java.util.Arrays;
import java.util.List;

/** The hosts that a URL may have, in their canonical form; one that starts with a dot stands for all names under it. */
record AllowedHosts(List<String> names) {
    static final AllowedHosts ANY = new AllowedHosts(List.of());

    static AllowedHosts of(String... patterns) {
        if (patterns.length == 0) {
            throw new IllegalArgumentException("hosts() needs at least one host, such as \"example.com\"");
        }
        return new AllowedHosts(Arrays.stream(patterns).map(AllowedHosts::read).toList());
    }

    private static String read(String pattern) {
        boolean wildcard = pattern.startsWith("*.");
        Host host = Names.isMisread(pattern) ? null : Hosts.withPort(pattern.substring(wildcard ? 2 : 0), true);
        if (host == null
                || host.port().isPresent()
                || (wildcard && host.address().isPresent())) {
            throw new IllegalArgumentException(
                    "\"" + pattern + "\" is not a valid host pattern: write it as in hosts(\"example.com\","
                            + " \"*.example.com\"), and write a name with ß or ς in its xn-- form");
        }
        return (wildcard ? "." : "") + withoutDot(host.name());
    }

    private static String withoutDot(String name) {
        return name.endsWith(".") ? name.substring(0, name.length() - 1) : name;
    }

    /** For a host that is valid. One that a browser would read as another name is on no list. */
    boolean allow(String text, int from, int to) {
        if (names.isEmpty()) {
            return true;
        }
        String name = withoutDot(Hosts.read(text, from, to, -1).name());
        return !Names.isMisread(text.substring(from, to))
                && names.stream()
                        .anyMatch(allowed -> allowed.startsWith(".") ? name.endsWith(allowed) : name.equals(allowed));
    }
}
