package dev.validr.formats;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A parsed domain name or IP address, with an optional port. Creating one makes no DNS lookup. */
public final class Host {
    private final String name;
    private final byte @Nullable [] address;
    private final int port;

    /** Those of the email address that has this host. That record can gain no component without breaking its patterns. */
    final List<String> comments;

    private Host(String name, byte @Nullable [] address, int port) {
        this(name, address, port, List.of());
    }

    private Host(String name, byte @Nullable [] address, int port, List<String> comments) {
        this.comments = comments;
        this.name = name;
        this.address = address;
        this.port = port;
    }

    static Host of(byte[] address, int port) {
        return new Host(Addresses.show(address), address, port);
    }

    /** For a name that {@link Names#labels} has accepted. */
    static Host of(String name, int port) {
        return new Host(Objects.requireNonNull(Names.toAscii(name)), null, port);
    }

    /** Returns the domain name in lower-case ASCII, or the IP address in canonical form without brackets. */
    public String name() {
        return name;
    }

    /** Returns the IP address, or an empty {@code Optional} if this host is a domain name. */
    public Optional<InetAddress> address() {
        try {
            return address == null ? Optional.empty() : Optional.of(InetAddress.getByAddress(address));
        } catch (UnknownHostException e) {
            throw new AssertionError("An address has 4 or 16 bytes", e);
        }
    }

    /** Returns the port, if the text had one. */
    public OptionalInt port() {
        return port < 0 ? OptionalInt.empty() : OptionalInt.of(port);
    }

    Host withComments(List<String> all) {
        return all.isEmpty() ? this : new Host(name, address, port, List.copyOf(all));
    }

    /**
     * Returns whether this host is outside the public internet. Only the text is examined, so a name that counts as
     * public can still resolve to a private address.
     */
    public boolean isLocal() {
        return address == null ? Locality.isLocal(name) : Locality.isLocal(address);
    }

    boolean isIpv4() {
        return address != null && address.length == 4;
    }

    boolean isIpv6() {
        return address != null && address.length == 16;
    }

    /** The name as it stands before a port or in a URL. */
    String bracketed() {
        return isIpv6() ? "[" + name + "]" : name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Host host && name.equals(host.name) && port == host.port;
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + port;
    }

    /** Returns the canonical form. */
    @Override
    public String toString() {
        return port < 0 ? name : bracketed() + ":" + port;
    }
}
