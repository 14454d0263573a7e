package dev.validr.formats;

/**
 * The parts of an email address, without its comments.
 *
 * @param localPart what stands before the at sign, as it was written
 * @param host what stands after it
 */
public record EmailAddress(String localPart, Host host) {
    /** The canonical form: the local part as it was, and the domain in lower-case ASCII. */
    @Override
    public String toString() {
        String name =
                host.isIpv6() ? "[IPv6:" + host.name() + "]" : host.isIpv4() ? "[" + host.name() + "]" : host.name();
        return localPart + "@" + name;
    }
}
