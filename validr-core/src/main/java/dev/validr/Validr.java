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

/**
 * The validation engine, configured with limits, a clock, messages and {@link Validator}s. It is immutable and
 * thread-safe; build one instance and reuse it.
 */
public final class Validr {
    final Engine engine;

    Validr(Engine engine) {
        this.engine = engine;
    }

    /** Returns a new builder with the default settings. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Cleans and validates a payload, a collection or map of payloads, or any other object that contains payloads. Null
     * is reported as {@code required}.
     *
     * @return the cleaned value, or its errors
     */
    public <T> ValidationResult<T> validate(@Nullable T value) {
        return engine.validate(value, Scope.WHOLE);
    }

    /** Like {@link #validate(Object)}, with the scenarios and values of the given context. */
    public <T> ValidationResult<T> validate(@Nullable T value, ValidationContext context) {
        return engine.validate(value, Scope.of(context.context));
    }

    /**
     * Like {@link #validate(Object)}, but does not block while {@linkplain Rules#async async rules} run. All other
     * rules run immediately, on the calling thread. If the returned stage is cancelled, no more async rules are
     * started.
     */
    public <T> CompletionStage<ValidationResult<T>> validateAsync(@Nullable T value) {
        return engine.validateAsync(value, Scope.WHOLE);
    }

    /** Like {@link #validateAsync(Object)}, with the scenarios and values of the given context. */
    public <T> CompletionStage<ValidationResult<T>> validateAsync(@Nullable T value, ValidationContext context) {
        return engine.validateAsync(value, Scope.of(context.context));
    }

    /**
     * Looks for mistakes in the modifiers and rules of the given classes, and of all classes that can be nested in
     * them. The Spring integration does this at start-up; you can also call it in a unit test. Declarations that are
     * suspicious but not certainly wrong are logged as warnings.
     *
     * @throws IllegalStateException if there are mistakes; the message names the class, the field and the fix for each
     */
    public void verify(Class<?>... payloads) {
        DeclarationVerifier audit = new DeclarationVerifier(engine.models());
        Arrays.stream(payloads).forEach(payload -> audit.lookAt(payload, type -> List.of()));
        audit.warnings()
                .forEach(warning -> System.getLogger(Validr.class.getName()).log(System.Logger.Level.WARNING, warning));
        audit.throwMistakesAndDefects();
    }

    /** A builder for {@link Validr}. Not thread-safe. */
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

        /**
         * Sets the clock for checks such as {@code past()} and {@code future()}. The default is the system clock in the
         * default time zone.
         */
        public Builder clock(Clock clock) {
            this.clock = Objects.requireNonNull(clock, "clock");
            return this;
        }

        /**
         * Sets the maximum number of errors. Beyond it, validation stops and adds a final {@code too_many_errors}
         * error. The default is 100.
         */
        public Builder maxErrors(int maxErrors) {
            this.maxErrors = within("maxErrors", maxErrors, Integer.MAX_VALUE);
            return this;
        }

        /**
         * Sets the maximum nesting depth of objects and arrays. Beyond it, validation stops with the error
         * {@code too_deep}. The default is 200.
         *
         * @throws IllegalArgumentException if the depth is not between 1 and 500
         */
        public Builder maxDepth(int maxDepth) {
            this.maxDepth = within("maxDepth", maxDepth, DEEPEST);
            return this;
        }

        /**
         * Sets the maximum size of a JSON body in bytes. Beyond it, reading stops with the error {@code too_large}. The
         * default is 10 MiB.
         */
        public Builder maxBodySize(long bytes) {
            this.maxBodySize = within("maxBodySize", bytes, Integer.MAX_VALUE - 16);
            return this;
        }

        /**
         * Sets the maximum number of values in a JSON body. A body with more is rejected with {@code too_many_values}
         * before it is bound. The default is two million, and grows with a larger {@link #maxBodySize}. An object in a
         * list counts as one extra value for every four fields of its class, because fields use memory even if they are
         * not sent.
         */
        public Builder maxValues(int maxValues) {
            this.maxValues = within("maxValues", maxValues, Integer.MAX_VALUE);
            return this;
        }

        /**
         * Sets whether to accept input that the mapper converts by guessing, such as a number read as an enum's
         * ordinal. The default is false.
         */
        public Builder lenientBinding(boolean lenientBinding) {
            this.lenientBinding = lenientBinding;
            return this;
        }

        /**
         * Sets whether constant modifiers and rules are compiled for classes that are validated often. This affects
         * only speed. The default is true, unless the system property {@code validr.compile} is {@code false}.
         */
        public Builder compile(boolean compile) {
            this.compileAfter = compile ? CompileTrigger.USUAL : CompileTrigger.NEVER;
            return this;
        }

        /**
         * Registers a validator, which then applies to every value of its type, including nested ones. Validators for
         * the same type run in the order in which they were registered.
         */
        public Builder register(Validator<?> validator) {
            validators.add(Objects.requireNonNull(validator, "validator").lists);
            return this;
        }

        /**
         * Looks up error messages in a resource bundle, under the keys {@code validr.<field>.<code>} and
         * {@code validr.<code>}. The JVM's default locale is not used as a fallback.
         *
         * @throws MissingResourceException if there is no such bundle
         */
        public Builder messages(String bundleName) {
            ClassLoader loader = Objects.requireNonNullElse(
                    Thread.currentThread().getContextClassLoader(), Validr.class.getClassLoader());
            return messages(new UserBundle(bundleName, loader)::text);
        }

        /**
         * Looks up error messages with a function.
         *
         * @param messages receives a message key and a locale, and returns the message template, or null if it has none
         */
        public Builder messages(BiFunction<String, Locale, @Nullable String> messages) {
            this.messages = Objects.requireNonNull(messages, "messages");
            return this;
        }

        /** Creates an engine with the current settings. */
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
