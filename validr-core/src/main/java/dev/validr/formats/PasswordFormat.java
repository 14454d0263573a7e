package dev.validr.formats;

import dev.validr.Check;
import dev.validr.Checks;
import dev.validr.Report;
import dev.validr.internal.value.Params;
import dev.validr.internal.value.Text;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A new password, validated as NIST SP 800-63B recommends: by its length and a block list, without rules about
 * character classes. See {@link Formats#password}.
 */
public final class PasswordFormat extends Format<String> {
    static final PasswordFormat DEFAULT = new PasswordFormat(Checks.length(15, 256), Integer.MAX_VALUE, Set.of());

    private final Check<CharSequence> length;
    private final int maxBytes;
    private final Set<String> blocked;

    private PasswordFormat(Check<CharSequence> length, int maxBytes, Set<String> blocked) {
        super("password");
        this.length = length;
        this.maxBytes = maxBytes;
        this.blocked = Objects.requireNonNull(blocked, "blocked");
    }

    /**
     * Sets the length bounds in code points; by default 15 and 256. NIST allows a minimum of 8 if there is a second
     * authentication factor, and recommends accepting at least 64.
     */
    public PasswordFormat length(int min, int max) {
        return new PasswordFormat(Checks.length(min, max), maxBytes, blocked);
    }

    /**
     * Limits the length in UTF-8 bytes; fails with {@code length_max} and the parameter {@code unit}. Use 72 for
     * bcrypt, which reads no more than that.
     */
    public PasswordFormat maxBytes(int max) {
        if (max < 1) {
            throw new IllegalArgumentException(
                    "password().maxBytes(" + max + ") can never pass: the limit must be 1 or more");
        }
        return new PasswordFormat(length, max, blocked);
    }

    /**
     * Rejects a password that is in the set, either as written or in lower case; fails with {@code password}. Only the
     * whole password is compared. The set is not copied.
     */
    public PasswordFormat blockList(Set<String> refused) {
        return new PasswordFormat(length, maxBytes, refused);
    }

    private boolean fitsBytes(String text) {
        return Text.utf8Length(text, 0, text.length()) <= maxBytes;
    }

    @Override
    @Nullable
    String read(String text) {
        return length.test(text)
                        && fitsBytes(text)
                        && !blocked.contains(text)
                        && !blocked.contains(Text.lowercase(Text.normalize(text)))
                ? text
                : null;
    }

    @Override
    void explain(String text, Report report) {
        if (!length.test(text)) {
            report.check(text, length);
        } else if (!fitsBytes(text)) {
            report.add("length_max", Params.of("unit", "bytes", "max", maxBytes));
        } else {
            report.add(code);
        }
    }

    @Override
    public Description describe() {
        return Description.of(code, Map.of(), length);
    }
}
