package dev.validr.formats;

import java.util.List;

/**
 * A parsed email address. Comments are ignored by {@code equals}.
 *
 * @param localPart the part before the at sign, as it was written
 * @param host the part after the at sign
 */
public record EmailAddress(String localPart, Host host) {
    /** Returns the comments in order, without their outer parentheses. See {@link EmailFormat#comments}. */
    public List<String> comments() {
        return host.comments;
    }

    /** Returns the canonical form: the local part unchanged, and the domain in lower-case ASCII. */
    @Override
    public String toString() {
        String name =
                host.isIpv6() ? "[IPv6:" + host.name() + "]" : host.isIpv4() ? "[" + host.name() + "]" : host.name();
        return localPart + "@" + name;
    }
}
