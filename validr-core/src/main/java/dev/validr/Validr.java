package dev.validr;

import dev.validr.internal.engine.Engine;
import dev.validr.internal.engine.Limits;
import dev.validr.internal.engine.Scope;
import dev.validr.internal.engine.verify.DeclarationVerifier;
import dev.validr.internal.engine.walk.CompileTrigger;
import dev.validr.internal.message.UserBundle;
import dev.validr.internal.plan.ValidatorLists;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The engine with its settings. Immutable and safe to share between threads; build one and keep it. */
public final class Validr {
    final Engine engine;

    Validr(Engine engine) {
        this.engine = engine;
    }

    /** A builder with the default settings. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Cleans and checks anything: a payload, a collection or map of payloads, or a plain object that holds some. Null
     * is {@code required}.
     */
    public <T> ValidationResult<T> validate(@Nullable T value) {
        return engine.validate(value, Scope.WHOLE);
    }

    /** The same in a context. */
    public <T> ValidationResult<T> validate(@Nullable T value, ValidationContext context) {
        return engine.validate(value, Scope.of(context.context));
    }

    /**
     * As {@link #validate(Object)}, but without waiting for {@linkplain Rules#async async rules}. All other rules run at
     * once, on this thread. Once the stage is cancelled, no further async rule starts.
     */
    public <T> CompletionStage<ValidationResult<T>> validateAsync(@Nullable T value) {
        return engine.validateAsync(value, Scope.WHOLE);
    }

    /** The same in a context. */
    public <T> CompletionStage<ValidationResult<T>> validateAsync(@Nullable T value, ValidationContext context) {
        return engine.validateAsync(value, Scope.of(context.context));
    }

    /**
     * Looks for mistakes in the lists of these classes and of all that they can hold, as Spring does at start-up. Call
     * it in a unit test. Anything that is only suspicious is logged as a warning.
     *
     * @throws IllegalStateException with the class, the field and the fix for each mistake
     */
    public void verify(Class<?>... payloads) {
        DeclarationVerifier audit = new DeclarationVerifier(engine.models());
        Arrays.stream(payloads).forEach(payload -> audit.lookAt(payload, type -> List.of()));
        audit.warnings()
                .forEach(warning -> System.getLogger(Validr.class.getName()).log(System.Logger.Level.WARNING, warning));
        audit.throwMistakesAndDefects();
    }

    /** The settings of an engine. Not safe to share between threads. */
    public static final class Builder {
        /** Each level takes stack space. This many fit a thread's default stack with room to spare. */
        private static final int DEEPEST = 500;

        private final List<ValidatorLists<?>> validators = new ArrayList<>();
        private @Nullable Clock clock;
        private int maxErrors = Limits.DEFAULT.errors();
        private int maxDepth = Limits.DEFAULT.depth();
        private int maxBodySize = Limits.DEFAULT.bodySize();
        private int maxValues;
        private boolean lenientBinding;
        private int compileAfter = CompileTrigger.DEFAULT;
        private @Nullable BiFunction<String, Locale, @Nullable String> messages;

        private Builder() {}

        /** The clock for {@code past} and {@code future}; by default the system's, in its time zone. */
        public Builder clock(Clock clock) {
            this.clock = Objects.requireNonNull(clock, "clock");
            return this;
        }

        /** How many errors are reported before one last {@code too_many_errors} ends the work; by default 100. */
        public Builder maxErrors(int maxErrors) {
            this.maxErrors = within("maxErrors", maxErrors, Integer.MAX_VALUE);
            return this;
        }

        /** How deep objects and arrays may nest before {@code too_deep} ends the work; by default 200, at most 500. */
        public Builder maxDepth(int maxDepth) {
            this.maxDepth = within("maxDepth", maxDepth, DEEPEST);
            return this;
        }

        /** How many bytes of JSON are read before {@code too_large} ends the work; by default 10 MiB. */
        public Builder maxBodySize(long bytes) {
            this.maxBodySize = within("maxBodySize", bytes, Integer.MAX_VALUE - 16);
            return this;
        }

        /**
         * How many values a JSON body may hold before {@code too_many_values} refuses it unread. The default is two
         * million, and grows with a larger {@link #maxBodySize}. An object in a list counts once more for every four
         * fields of its class, since those take memory even if they are not sent.
         */
        public Builder maxValues(int maxValues) {
            this.maxValues = within("maxValues", maxValues, Integer.MAX_VALUE);
            return this;
        }

        /** Whether to accept what a mapper reads by guessing, such as an enum by its position; by default false. */
        public Builder lenientBinding(boolean lenientBinding) {
            this.lenientBinding = lenientBinding;
            return this;
        }

        /**
         * Whether a class that is validated often has its constant lists compiled, which changes nothing but the speed. By
         * default true, unless the system property {@code validr.compile} is {@code false}.
         */
        public Builder compile(boolean compile) {
            this.compileAfter = compile ? CompileTrigger.USUAL : CompileTrigger.NEVER;
            return this;
        }

        /** Applies a validator wherever a value of its type stands. Several for one type run in this order. */
        public Builder register(Validator<?> validator) {
            validators.add(Objects.requireNonNull(validator, "validator").lists);
            return this;
        }

        /**
         * Takes texts from the resource bundle of this name, under the keys {@code validr.<field>.<code>} and {@code
         * validr.<code>}. The JVM's locale plays no part.
         *
         * @throws MissingResourceException if there is no such bundle
         */
        public Builder messages(String bundleName) {
            ClassLoader loader = Objects.requireNonNullElse(
                    Thread.currentThread().getContextClassLoader(), Validr.class.getClassLoader());
            return messages(new UserBundle(bundleName, loader)::text);
        }

        /** Takes texts from a function of key and locale, which gives null where it has none. */
        public Builder messages(BiFunction<String, Locale, @Nullable String> messages) {
            this.messages = Objects.requireNonNull(messages, "messages");
            return this;
        }

        /** An engine with these settings. */
        public Validr build() {
            int values = maxValues > 0
                    ? maxValues
                    : Limits.DEFAULT.values() * Math.max(1, maxBodySize / Limits.DEFAULT.bodySize());
            return new Validr(new Engine(
                    new Limits(maxErrors, maxDepth, maxBodySize, values),
                    lenientBinding,
                    compileAfter,
                    clock,
                    validators,
                    messages));
        }

        private static int within(String setting, long value, int max) {
            if (value < 1 || value > max) {
                throw new IllegalArgumentException(setting + " must be between 1 and " + max + ", but is " + value);
            }
            return (int) value;
        }
    }
}
