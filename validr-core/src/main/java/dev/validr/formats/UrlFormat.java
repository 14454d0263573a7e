package dev.validr.formats;

import dev.validr.Report;
import dev.validr.internal.value.Text;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An absolute URL with a host, in the form that people copy from a browser. See {@link Formats#url}. */
public final class UrlFormat extends Format<URI> {
    static final UrlFormat ANY =
            new UrlFormat("url", Schemes.of("https", "http", "ftp"), Policy.ALLOW, Policy.ALLOW, AllowedHosts.ANY);
    static final UrlFormat HTTP =
            new UrlFormat("http_url", Schemes.of("https", "http"), Policy.ALLOW, Policy.ALLOW, AllowedHosts.ANY);

    private static final Ascii USER = new Ascii("-._~!$&'()*+,;=:");
    private static final Ascii STANDARD = new Ascii("-._~!$&'()*+,;=:@/?%");
    /** Browsers leave some more in the address bar as they are. */
    private static final Ascii PASTED = new Ascii("-._~!$&'()*+,;=:@/?#[]|{}^`");

    private final Schemes schemes;
    private final Policy local;
    private final Policy credentials;

    private final AllowedHosts hosts;

    private UrlFormat(String code, Schemes schemes, Policy local, Policy credentials, AllowedHosts hosts) {
        super(code);
        this.hosts = hosts;
        this.schemes = schemes;
        this.local = Objects.requireNonNull(local);
        this.credentials = Objects.requireNonNull(credentials);
    }

    /** Accepts only the given schemes, ignoring case. */
    public UrlFormat schemes(String... names) {
        return new UrlFormat(code, Schemes.of(names), local, credentials, hosts);
    }

    /**
     * Accepts only the given hosts, on any port. {@code *.example.com} matches subdomains of {@code example.com} at any
     * depth, but not {@code example.com} itself. The error for any other host has the parameter {@code reason: "host"}.
     */
    public UrlFormat hosts(String... patterns) {
        return new UrlFormat(code, schemes, local, credentials, AllowedHosts.of(patterns));
    }

    /**
     * Sets the policy for a host that is not public; allowed by default. No DNS lookup is made, so check the address
     * again when you connect.
     */
    public UrlFormat local(Policy policy) {
        return new UrlFormat(code, schemes, policy, credentials, hosts);
    }

    /** Sets the policy for a user name or password before the host; allowed by default. */
    public UrlFormat credentials(Policy policy) {
        return new UrlFormat(code, schemes, local, policy, hosts);
    }

    @Override
    boolean accepts(String text) {
        int colon = text.length() > UriFormat.MAX_LENGTH ? -1 : schemes.colon(text);
        if (colon < 0 || !text.startsWith("//", colon + 1)) {
            return false;
        }
        int end = UriFormat.authorityEnd(text, colon + 3);
        int host = UriFormat.hostStart(text, colon + 3, end);
        int hostEnd = Hosts.end(text, host, end);
        return credentials.permits(host > colon + 3)
                && isMadeOf(USER, text, colon + 3, host - 1)
                && Hosts.isValid(text, host, hostEnd, true)
                && (hostEnd + 1 >= end || Addresses.port(text, hostEnd + 1, end) >= 0)
                && hosts.allow(text, host, hostEnd)
                && isMadeOf(PASTED, text, end, text.length())
                && (local == Policy.ALLOW
                        || local.permits(Hosts.read(text, host, hostEnd, -1).isLocal()));
    }

    private static boolean isMadeOf(Ascii allowed, String text, int from, int to) {
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            if (!allowed.has(c) && !(c < 0x80 ? Ascii.isEscape(text, i, to) : isPrintable(text, i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isPrintable(String text, int index) {
        char c = text.charAt(index);
        boolean reordersText = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
        return !Text.isSpace(c) && !Character.isISOControl(c) && !reordersText && !Text.isLoneSurrogate(text, index);
    }

    @Override
    @Nullable
    URI read(String text) {
        if (!accepts(text)) {
            return null;
        }
        int start = text.indexOf(':') + 3;
        int end = UriFormat.authorityEnd(text, start);
        int host = UriFormat.hostStart(text, start, end);
        int hostEnd = Hosts.end(text, host, end);
        int hash = text.indexOf('#', end) < 0 ? text.length() : text.indexOf('#', end);
        return URI.create(text.substring(0, start).toLowerCase(Locale.ROOT)
                + encode(text.substring(start, host))
                + Hosts.read(text, host, hostEnd, -1).bracketed()
                + (hostEnd + 1 < end ? ":" + Addresses.port(text, hostEnd + 1, end) : "")
                + encode(text.substring(end, hash))
                + (hash < text.length() ? "#" + encode(text.substring(hash + 1)) : ""));
    }

    private static String encode(String part) {
        StringBuilder encoded = new StringBuilder(part.length());
        for (byte b : part.getBytes(StandardCharsets.UTF_8)) {
            if (b >= 0 && STANDARD.has((char) b)) {
                encoded.append((char) b);
            } else {
                encoded.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
            }
        }
        return encoded.toString();
    }

    @Override
    String write(URI url, String text) {
        return Names.isMisread(text.substring(0, UriFormat.authorityEnd(text, text.indexOf(':') + 3)))
                ? text
                : url.toString();
    }

    @Override
    void explain(String text, Report report) {
        if (!hosts.names().isEmpty()
                && new UrlFormat(code, schemes, local, credentials, AllowedHosts.ANY).accepts(text)) {
            report.add(code, Map.of("reason", "host"));
        } else {
            explainLocal(text, report, local, local(Policy.ALLOW));
        }
    }
}
