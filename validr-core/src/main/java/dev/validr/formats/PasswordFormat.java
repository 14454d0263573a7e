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

/** A new password, judged as NIST SP 800-63B asks: by its length and a block list, never by its kinds of character. See {@link Formats#password}. */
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

    /** Bounds in code points; by default 15 and 256. NIST allows 8 beside a second factor, and wants 64 to be accepted. */
    public PasswordFormat length(int min, int max) {
        return new PasswordFormat(Checks.length(min, max), maxBytes, blocked);
    }

    /** A limit in bytes of UTF-8: 72 for bcrypt, which reads no more. Fails with {@code length_max} and the param {@code unit}. */
    public PasswordFormat maxBytes(int max) {
        if (max < 1) {
            throw new IllegalArgumentException("password().maxBytes(" + max + ") can never pass: the limit must be 1 or more");
        }
        return new PasswordFormat(length, max, blocked);
    }

    /** Fails with {@code password} where the set has the whole password, as it is or in lower case. The set is not copied. */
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
