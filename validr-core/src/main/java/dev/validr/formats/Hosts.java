package dev.validr.formats;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Scans a host that may be a name or an address, with or without a port. */
final class Hosts {
    static final int MAX_LENGTH = 520;

    private Hosts() {}

    /** A name, an IPv4 address or an IPv6 address, the last in brackets if a port follows; or null. */
    static @Nullable Host withPort(String text, boolean bareBrackets) {
        if (text.length() > MAX_LENGTH) {
            return null;
        }
        byte[] bare = Addresses.ipv6(text, 0, text.length(), 1);
        if (bare != null) {
            return Host.of(bare, -1);
        }
        int end = end(text, 0, text.length());
        int port = end == text.length() ? -1 : Addresses.port(text, end + 1, text.length());
        if (port < 0 && (end < text.length() || (!bareBrackets && text.startsWith("[")))) {
            return null;
        }
        return isValid(text, 0, end, false) ? read(text, 0, end, port) : null;
    }

    /** The index of the colon before a port, or {@code to}. */
    static int end(String text, int from, int to) {
        for (int i = to - 1; i >= from && text.charAt(i) != ']'; i--) {
            if (text.charAt(i) == ':') {
                return i;
            }
        }
        return to;
    }

    /** Whether this is a name, perhaps with a trailing dot, an IPv4 address, or an IPv6 address in brackets. */
    static boolean isValid(String text, int from, int to, boolean underscores) {
        if (to <= from) {
            return false;
        }
        if (text.charAt(from) == '[') {
            return text.charAt(to - 1) == ']' && Addresses.ipv6(text, from + 1, to - 1, 1) != null;
        }
        return Addresses.ipv4(text, from, to) >= 0
                || Names.labels(text, from, text.charAt(to - 1) == '.' ? to - 1 : to, underscores) > 0;
    }

    /** For a host that is valid. */
    static Host read(String text, int from, int to, int port) {
        if (text.charAt(from) == '[') {
            return Host.of(Objects.requireNonNull(Addresses.ipv6(text, from + 1, to - 1, 1)), port);
        }
        long ipv4 = Addresses.ipv4(text, from, to);
        return ipv4 >= 0 ? Host.of(Addresses.bytes(ipv4), port) : Host.of(text.substring(from, to), port);
    }
}
