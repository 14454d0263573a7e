package dev.validr.formats;

import dev.validr.Report;
import dev.validr.internal.value.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An email address as defined by RFC 5321, with the non-ASCII characters of RFC 6531. See {@link Formats#email}. */
public final class EmailFormat extends Format<EmailAddress> {
    static final EmailFormat DEFAULT =
            new EmailFormat(Policy.FORBID, Policy.FORBID, Policy.FORBID, Policy.FORBID, Policy.ALLOW, Policy.ALLOW);

    // RFC 5321, section 4.5.3.1, and a line of RFC 5322 for an address with comments.
    private static final int MAX_LOCAL_PART = 64;
    private static final int MAX_ADDRESS = 254;
    private static final int MAX_LINE = 998;

    private final Policy quoted;
    private final Policy comments;
    private final Policy ipHost;
    private final Policy singleLabel;
    private final Policy local;
    private final Policy nonAscii;

    private EmailFormat(
            Policy quoted, Policy comments, Policy ipHost, Policy singleLabel, Policy local, Policy nonAscii) {
        super("email");
        this.quoted = Objects.requireNonNull(quoted);
        this.comments = Objects.requireNonNull(comments);
        this.ipHost = Objects.requireNonNull(ipHost);
        this.singleLabel = Objects.requireNonNull(singleLabel);
        this.local = Objects.requireNonNull(local);
        this.nonAscii = Objects.requireNonNull(nonAscii);
    }

    /** Sets the policy for a quoted local part; forbidden by default. */
    public EmailFormat quoted(Policy policy) {
        return new EmailFormat(policy, comments, ipHost, singleLabel, local, nonAscii);
    }

    /** Sets the policy for comments in parentheses before or after either part; forbidden by default. */
    public EmailFormat comments(Policy policy) {
        return new EmailFormat(quoted, policy, ipHost, singleLabel, local, nonAscii);
    }

    /** Sets the policy for an IP address in brackets instead of a domain; forbidden by default. */
    public EmailFormat ipHost(Policy policy) {
        return new EmailFormat(quoted, comments, policy, singleLabel, local, nonAscii);
    }

    /** Sets the policy for a domain without a dot, such as {@code localhost}; forbidden by default. */
    public EmailFormat singleLabel(Policy policy) {
        return new EmailFormat(quoted, comments, ipHost, policy, local, nonAscii);
    }

    /** Sets the policy for a domain or IP address that is not public; allowed by default. No DNS lookup is made. */
    public EmailFormat local(Policy policy) {
        return new EmailFormat(quoted, comments, ipHost, singleLabel, policy, nonAscii);
    }

    /** Sets the policy for non-ASCII letters in either part; allowed by default. */
    public EmailFormat nonAscii(Policy policy) {
        return new EmailFormat(quoted, comments, ipHost, singleLabel, local, policy);
    }

    @Override
    boolean accepts(String text) {
        return (local == Policy.ALLOW && comments == Policy.FORBID) ? atSign(text) > 0 : super.accepts(text);
    }

    @Override
    @Nullable
    EmailAddress read(String given) {
        List<String> found = new ArrayList<>();
        String text = comments == Policy.FORBID || given.length() > MAX_LINE
                ? given
                : Mailboxes.withoutComments(given, found);
        int at = text == null ? -1 : atSign(text);
        if (text == null || at < 0 || !comments.permits(text.length() < given.length())) {
            return null;
        }
        byte[] address = Mailboxes.addressLiteral(text, at + 1);
        Host host = address == null ? Host.of(text.substring(at + 1), -1) : Host.of(address, -1);
        return local == Policy.ALLOW || local.permits(host.isLocal())
                ? new EmailAddress(text.substring(0, at), host.withComments(found))
                : null;
    }

    /** The index of the at sign in a valid address without comments, or -1. */
    private int atSign(String text) {
        int length = text.length();
        int at = length > MAX_ADDRESS ? -1 : Mailboxes.localPartEnd(text, 0);
        if (at < 0 || at >= length - 1 || text.charAt(at) != '@' || !quoted.permits(text.charAt(0) == '"')) {
            return -1;
        }
        // A character takes at most three bytes, so most addresses need no counting.
        if ((3 * at > MAX_LOCAL_PART && Text.utf8Length(text, 0, at) > MAX_LOCAL_PART)
                || (3 * length > MAX_ADDRESS && Text.utf8Length(text, 0, length) > MAX_ADDRESS)
                || (nonAscii != Policy.ALLOW && !nonAscii.permits(!Text.isAscii(text, 0, length)))) {
            return -1;
        }
        boolean literal = Mailboxes.addressLiteral(text, at + 1) != null;
        int labels = literal ? 0 : Names.labels(text, at + 1, length, false);
        return (literal || labels > 0) && ipHost.permits(literal) && singleLabel.permits(labels == 1) ? at : -1;
    }

    @Override
    String write(EmailAddress address, String text) {
        return Names.isMisread(text.substring(text.indexOf('@'))) ? text : address.toString();
    }

    @Override
    void explain(String text, Report report) {
        explainLocal(text, report, local, local == Policy.FORBID ? local(Policy.ALLOW) : this);
    }

    @Override
    public Description describe() {
        boolean plain = quoted == Policy.FORBID
                && comments == Policy.FORBID
                && ipHost == Policy.FORBID
                && singleLabel == Policy.FORBID;
        return Description.of(code, plain ? Map.of("ascii", nonAscii == Policy.FORBID) : Map.of("extended", true));
    }
}
