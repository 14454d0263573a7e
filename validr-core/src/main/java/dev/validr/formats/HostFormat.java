package dev.validr.formats;

import dev.validr.Report;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A domain name or, for {@link Formats#host}, also an IP address. See {@link Formats#domain}. */
public final class HostFormat extends Format<Host> {
    static final HostFormat DOMAIN =
            new HostFormat("domain", Policy.FORBID, Policy.FORBID, Policy.ALLOW, Policy.FORBID, Policy.FORBID);
    static final HostFormat HOST =
            new HostFormat("host", Policy.FORBID, Policy.FORBID, Policy.ALLOW, Policy.FORBID, Policy.ALLOW);

    private final Policy singleLabel;
    private final Policy port;
    private final Policy local;
    private final Policy trailingDot;
    private final Policy ipv4;

    private HostFormat(String code, Policy singleLabel, Policy port, Policy local, Policy trailingDot, Policy ipv4) {
        super(code);
        this.singleLabel = Objects.requireNonNull(singleLabel);
        this.port = Objects.requireNonNull(port);
        this.local = Objects.requireNonNull(local);
        this.trailingDot = Objects.requireNonNull(trailingDot);
        this.ipv4 = Objects.requireNonNull(ipv4);
    }

    /** Sets the policy for a name without a dot, such as {@code localhost}; forbidden by default. */
    public HostFormat singleLabel(Policy policy) {
        return new HostFormat(code, policy, port, local, trailingDot, ipv4);
    }

    /** Sets the policy for a port; forbidden by default. */
    public HostFormat port(Policy policy) {
        return new HostFormat(code, singleLabel, policy, local, trailingDot, ipv4);
    }

    /** Sets the policy for a name or IP address that is not public; allowed by default. No DNS lookup is made. */
    public HostFormat local(Policy policy) {
        return new HostFormat(code, singleLabel, port, policy, trailingDot, ipv4);
    }

    /** Sets the policy for a dot at the end of the name; forbidden by default. */
    public HostFormat trailingDot(Policy policy) {
        return new HostFormat(code, singleLabel, port, local, policy, ipv4);
    }

    /** Sets the policy for IPv4 addresses; by default allowed for {@code host()} and forbidden for {@code domain()}. */
    public HostFormat ipv4(Policy policy) {
        return new HostFormat(code, singleLabel, port, local, trailingDot, policy);
    }

    @Override
    @Nullable
    Host read(String text) {
        Host host = Hosts.withPort(text, true);
        if (host == null || (host.isIpv6() && code.equals("domain"))) {
            return null;
        }
        String name = host.name();
        boolean single = !host.isIpv6() && name.lastIndexOf('.', name.length() - 2) < 0;
        boolean fits = singleLabel.permits(single)
                && trailingDot.permits(name.endsWith("."))
                && ipv4.permits(host.isIpv4())
                && port.permits(host.port().isPresent())
                && (local == Policy.ALLOW || local.permits(host.isLocal()));
        return fits ? host : null;
    }

    @Override
    String write(Host host, String text) {
        return Names.isMisread(text) ? text : host.toString();
    }

    @Override
    void explain(String text, Report report) {
        explainLocal(text, report, local, local(Policy.ALLOW));
    }
}
