package dev.validr.formats;

import dev.validr.Report;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An IP address in its standard text form. See {@link Formats#ip}. */
public final class IpFormat extends Format<Host> {
    static final IpFormat ANY = new IpFormat("ip", Policy.ALLOW, Policy.ALLOW, Policy.FORBID);
    static final IpFormat V4 = new IpFormat("ip_v4", Policy.REQUIRE, Policy.ALLOW, Policy.FORBID);
    static final IpFormat V6 = new IpFormat("ip_v6", Policy.FORBID, Policy.ALLOW, Policy.FORBID);

    private final Policy ipv4;
    private final Policy local;
    private final Policy port;

    private IpFormat(String code, Policy ipv4, Policy local, Policy port) {
        super(code);
        this.ipv4 = ipv4;
        this.local = Objects.requireNonNull(local);
        this.port = Objects.requireNonNull(port);
    }

    /** Sets the policy for addresses that are not public; allowed by default. */
    public IpFormat local(Policy policy) {
        return new IpFormat(code, ipv4, policy, port);
    }

    /**
     * Sets the policy for a port, as in {@code [::1]:80}; forbidden by default. If a port is allowed, so is an address
     * in brackets without one.
     */
    public IpFormat port(Policy policy) {
        return new IpFormat(code, ipv4, local, policy);
    }

    @Override
    boolean accepts(String text) {
        if (local != Policy.ALLOW || port != Policy.FORBID) {
            return super.accepts(text);
        }
        return (ipv4 != Policy.FORBID && Addresses.ipv4(text, 0, text.length()) >= 0)
                || (ipv4 != Policy.REQUIRE && Addresses.ipv6(text, 0, text.length(), 1) != null);
    }

    @Override
    @Nullable
    Host read(String text) {
        Host host = Hosts.withPort(text, port != Policy.FORBID);
        boolean fits = host != null
                && (host.isIpv4() || host.isIpv6())
                && ipv4.permits(host.isIpv4())
                && port.permits(host.port().isPresent())
                && (local == Policy.ALLOW || local.permits(host.isLocal()));
        return fits ? host : null;
    }

    @Override
    void explain(String text, Report report) {
        explainLocal(text, report, local, local(Policy.ALLOW));
    }

    @Override
    public Description describe() {
        return Description.of(code, port == Policy.FORBID ? Map.of() : Map.of("extended", true));
    }
}
