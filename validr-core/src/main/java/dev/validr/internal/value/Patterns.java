package dev.validr.internal.value;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Users' regular expressions, compiled once and run within a budget of steps. */
public final class Patterns {
    private static final int CACHE_LIMIT = 1_000;
    private static final long BASE_STEPS = 100_000;
    private static final long STEPS_PER_CHARACTER = 1_000;
    private static final long MAX_STEPS = 100_000_000;
    private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();

    public enum Outcome {
        MATCH,
        NO_MATCH,
        /** The matcher ran out of steps or of stack. */
        UNDECIDED
    }

    private Patterns() {}

    public static Pattern compile(String regex) {
        Pattern pattern = COMPILED.get(regex);
        if (pattern == null) {
            pattern = Pattern.compile(regex);
            if (COMPILED.size() >= CACHE_LIMIT) {
                COMPILED.clear(); // Patterns built from data would otherwise fill the heap.
            }
            COMPILED.put(regex, pattern);
        }
        return pattern;
    }

    /** Matches the whole text. The JDK's matcher recurses once for each repetition of a group such as {@code (a|b)*}. */
    public static Outcome match(Pattern pattern, String text) {
        try {
            return pattern.matcher(new Metered(text)).matches() ? Outcome.MATCH : Outcome.NO_MATCH;
        } catch (OutOfSteps | StackOverflowError e) {
            return Outcome.UNDECIDED;
        }
    }

    /** Text that counts each read of a character as one step. */
    private static final class Metered implements CharSequence {
        private final String text;
        private long steps;

        Metered(String text) {
            this.text = text;
            this.steps = Math.min(BASE_STEPS + STEPS_PER_CHARACTER * text.length(), MAX_STEPS);
        }

        @Override
        public char charAt(int index) {
            if (--steps < 0) {
                throw new OutOfSteps();
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    private static final class OutOfSteps extends RuntimeException {
        private static final long serialVersionUID = 1L;

        OutOfSteps() {
            super(null, null, false, false);
        }
    }
}
