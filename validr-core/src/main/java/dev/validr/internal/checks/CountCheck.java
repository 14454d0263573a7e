package dev.validr.internal.checks;

import dev.validr.Check;
import dev.validr.Report;
import dev.validr.internal.message.ErrorMessage;
import dev.validr.internal.value.Params;
import dev.validr.internal.value.Text;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Bounds on the length of text or the size of a collection. */
public abstract class CountCheck<V> extends Check<V> implements DirectlyTestable {
    public static final int OPEN = Integer.MAX_VALUE;

    final int min;
    final int max;

    /** Created at the first failure, since {@code rules()} may build this check again for each validation. */
    private @Nullable ErrorMessage under;

    private @Nullable ErrorMessage over;

    private CountCheck(int min, int max) {
        this.min = min;
        this.max = max;
        if (min < 0 || max < min) {
            throw new IllegalArgumentException("Checks." + name() + "(" + min + ", " + max
                    + ") can never pass: the bounds must satisfy 0 <= min <= max");
        }
    }

    abstract String name();

    final boolean allows(int count) {
        return count >= min && count <= max;
    }

    final void reportIfOutside(int count, Report report, String tooFew, String tooMany) {
        if (count < min) {
            ErrorMessage phrase = under;
            if (phrase == null) {
                phrase = ErrorMessage.of(tooFew, Params.of("min", min));
                under = phrase;
            }
            CheckContext.of(report).add(phrase);
        } else if (count > max) {
            ErrorMessage phrase = over;
            if (phrase == null) {
                phrase = ErrorMessage.of(tooMany, Params.of("max", max));
                over = phrase;
            }
            CheckContext.of(report).add(phrase);
        }
    }

    @Override
    public Description describe() {
        return Description.of(
                name(),
                max == OPEN ? Map.of("min", min) : min == 0 ? Map.of("max", max) : Params.of("min", min, "max", max));
    }

    public static Check<CharSequence> exactLength(int length, boolean equal) {
        if (length < 0) {
            throw new IllegalArgumentException(
                    "The length passed to Checks.length or lengthNot must not be negative, but is " + length);
        }
        return PredicateCheck.builtIn(
                equal ? "length_eq" : "length_ne",
                Map.of("length", length),
                text -> (Text.length(text.toString()) == length) == equal);
    }

    public static final class Length extends CountCheck<CharSequence> {
        public Length(int min, int max) {
            super(min, max);
        }

        @Override
        String name() {
            return "length";
        }

        @Override
        public boolean test(@Nullable CharSequence value) {
            return value == null || allows(Text.length(value.toString()));
        }

        @Override
        public void check(CharSequence value, Report report) {
            reportIfOutside(Text.length(value.toString()), report, "length_min", "length_max");
        }
    }

    /** Unicode's extended grapheme clusters. */
    public static final class Graphemes extends CountCheck<CharSequence> {
        private static final java.util.regex.Pattern CLUSTER = java.util.regex.Pattern.compile("\\X");

        public Graphemes(int min, int max) {
            super(min, max);
        }

        @Override
        String name() {
            return "graphemeLength";
        }

        @Override
        protected void check(CharSequence value, Report report) {
            reportIfOutside((int) CLUSTER.matcher(value).results().count(), report, "length_min", "length_max");
        }
    }

    public static final class Size extends CountCheck<Iterable<?>> {
        public Size(int min, int max) {
            super(min, max);
        }

        @Override
        String name() {
            return "size";
        }

        @Override
        public boolean test(@Nullable Iterable<?> value) {
            return value == null || allows(count(value));
        }

        @Override
        protected void check(Iterable<?> value, Report report) {
            int count = count(value);
            reportIfOutside(count, report, "size_min", "size_max");
            if (count > max) {
                CheckContext.of(report).markOversized();
            }
        }

        /** Counts no further than the answer needs. */
        private int count(Iterable<?> elements) {
            if (elements instanceof Collection<?> collection) {
                return UploadTypes.sizeOf(collection);
            }
            int enough = max == OPEN ? min : max + 1;
            int count = 0;
            for (Iterator<?> each = elements.iterator(); count < enough && each.hasNext(); each.next()) {
                count++;
            }
            return count;
        }
    }
}
