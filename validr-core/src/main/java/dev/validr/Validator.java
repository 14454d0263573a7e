package dev.validr;

import dev.validr.internal.plan.ValidatorLists;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * Modifiers and rules that are declared outside the payload class. Use it for a class that you cannot change, or for
 * rules that call services.
 *
 * <pre><code>
 * {@literal @}Bean
 * Validator&lt;SignUp&gt; signUpValidator(UserRepository users) {
 *     return Validator.of(SignUp.class)
 *             .rules(field(SignUp::email, Check.of("taken", email -&gt; !users.existsByEmail(email))));
 * }
 * </code></pre>
 *
 * <p>Once it is registered, as a Spring bean or with {@link Validr.Builder#register}, it applies to every {@code T},
 * including nested ones.
 *
 * <p>Its modifiers and rules run after those of the class itself. A rule is skipped for a field that already has an
 * error, so a service is called only with well-formed values. A validator is immutable, and thread-safe if its rules
 * are.
 *
 * @param <T> the payload type
 */
@SuppressWarnings("varargs") // The arrays are only read.
public final class Validator<T> {
    final ValidatorLists<T> lists;
    private volatile @Nullable Validr engine;

    private Validator(Class<T> type, List<Modifier<T>> modifiers, List<Rule<T>> rules) {
        this.lists = new ValidatorLists<>(type, modifiers, rules);
    }

    /** Creates a validator for a type and its subtypes, with no modifiers or rules yet. */
    public static <T> Validator<T> of(Class<T> type) {
        return new Validator<>(Objects.requireNonNull(type, "type"), List.of(), List.of());
    }

    /** Returns a copy of this validator with the given modifiers appended. */
    @SafeVarargs
    public final Validator<T> modifiers(Modifier<T>... more) {
        return new Validator<>(lists.type(), ValidatorLists.join(lists.modifiers(), more), lists.rules());
    }

    /** Returns a copy of this validator with the given rules appended. */
    @SafeVarargs
    public final Validator<T> rules(Rule<T>... more) {
        return new Validator<>(lists.type(), lists.modifiers(), ValidatorLists.join(lists.rules(), more));
    }

    /**
     * Cleans and validates a value with its own modifiers and rules and those of this validator. Null is reported as
     * {@code required}.
     */
    public ValidationResult<T> validate(@Nullable T value) {
        return engine().validate(value);
    }

    /** Like {@link #validate(Object)}, with the scenarios and values of the given context. */
    public ValidationResult<T> validate(@Nullable T value, ValidationContext context) {
        return engine().validate(value, context);
    }

    /** Like {@link #validate(Object)}, but does not block while {@linkplain Rules#async async rules} run. */
    public CompletionStage<ValidationResult<T>> validateAsync(@Nullable T value) {
        return engine().validateAsync(value);
    }

    /** Like {@link #validateAsync(Object)}, with the scenarios and values of the given context. */
    public CompletionStage<ValidationResult<T>> validateAsync(@Nullable T value, ValidationContext context) {
        return engine().validateAsync(value, context);
    }

    private Validr engine() {
        Validr known = engine;
        if (known == null) {
            known = Validr.builder().register(this).build();
            engine = known;
        }
        return known;
    }
}
