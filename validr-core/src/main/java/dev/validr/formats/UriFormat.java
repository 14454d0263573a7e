package dev.validr.formats;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Any URI with a scheme, as defined by RFC 3986. See {@link Formats#uri}. */
public final class UriFormat extends Format<URI> {
    static final UriFormat DEFAULT = new UriFormat(new Schemes(List.of()));
    /** RFC 9110, section 4.1, asks servers to take 8000 octets. */
    static final int MAX_LENGTH = 8192;

    private static final Ascii NAME = new Ascii("-._~!$&'()*+,;=");
    private static final Ascii USER = new Ascii("-._~!$&'()*+,;=:");
    private static final Ascii REST = new Ascii("-._~!$&'()*+,;=:@/?");
    private static final Pattern FUTURE_ADDRESS = Pattern.compile("\\[[vV]\\p{XDigit}++\\.[\\w.~!$&'()*+,;=:-]++]");

    private final Schemes schemes;

    private UriFormat(Schemes schemes) {
        super("uri");
        this.schemes = schemes;
    }

    /** Accepts only the given schemes, ignoring case. */
    public UriFormat schemes(String... names) {
        return new UriFormat(Schemes.of(names));
    }

    static int authorityEnd(String text, int from) {
        for (int i = from; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '/' || c == '?' || c == '#') {
                return i;
            }
        }
        return text.length();
    }

    static int hostStart(String text, int from, int to) {
        int at = text.indexOf('@', from);
        return at < 0 || at >= to ? from : at + 1;
    }

    @Override
    boolean accepts(String text) {
        int colon = text.length() > MAX_LENGTH ? -1 : schemes.colon(text);
        if (colon < 0) {
            return false;
        }
        int path = text.startsWith("//", colon + 1) ? authorityEnd(text, colon + 3) : colon + 1;
        int hash = text.indexOf('#') < 0 ? text.length() : text.indexOf('#');
        return (path == colon + 1 || isAuthority(text, colon + 3, path))
                && isMadeOf(REST, text, path, hash)
                && isMadeOf(REST, text, hash + 1, text.length());
    }

    private static boolean isAuthority(String text, int from, int to) {
        int host = hostStart(text, from, to);
        int end = Hosts.end(text, host, to);
        return isMadeOf(USER, text, from, host - 1)
                && (end == to || Ascii.skipDigits(text, end + 1) == to)
                && (text.startsWith("[", host)
                        ? Hosts.isValid(text, host, end, false)
                                || FUTURE_ADDRESS
                                        .matcher(text)
                                        .region(host, end)
                                        .matches()
                        : isMadeOf(NAME, text, host, end));
    }

    private static boolean isMadeOf(Ascii allowed, String text, int from, int to) {
        return IntStream.range(from, to).allMatch(i -> allowed.has(text.charAt(i)) || Ascii.isEscape(text, i, to));
    }

    @Override
    @Nullable
    URI read(String text) {
        if (!accepts(text)) {
            return null;
        }
        // java.net.URI follows the older RFC 2396, which knows no empty path and no future kind of address.
        int colon = text.indexOf(':');
        int hash = text.indexOf('#') < 0 ? text.length() : text.indexOf('#');
        if (hash == colon + 1 || (hash == colon + 3 && text.startsWith("//", colon + 1))) {
            URI bare = URI.create(text.substring(0, colon) + "://?query").resolve("");
            return hash == text.length() ? bare : bare.resolve(text.substring(hash));
        }
        try {
            return new URI(text);
        } catch (URISyntaxException e) {
            return URI.create(text.replace("[", "%5B").replace("]", "%5D"));
        }
    }

    @Override
    String write(URI uri, String text) {
        return text.substring(0, text.indexOf(':')).toLowerCase(Locale.ROOT) + text.substring(text.indexOf(':'));
    }
}
