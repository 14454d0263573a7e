package dev.validr;

import dev.validr.internal.plan.ValidatorLists;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * Lists kept outside a class: for a type that you do not own, or for rules that need services. Once registered, as a
 * Spring bean or with {@link Validr.Builder#register}, it applies wherever a {@code T} stands.
 *
 * <p>Its lists run after the class's own, and a rule is skipped for a field that has already failed, so a service is
 * asked only about well-formed values. Immutable, and safe to share between threads if its rules are.
 *
 * @param <T> the payload
 */
@SuppressWarnings("varargs") // The arrays are only read.
public final class Validator<T> {
    final ValidatorLists<T> lists;
    private volatile @Nullable Validr engine;

    private Validator(Class<T> type, List<Modifier<T>> modifiers, List<Rule<T>> rules) {
        this.lists = new ValidatorLists<>(type, modifiers, rules);
    }

    /** A validator with empty lists, for a type and its subtypes. */
    public static <T> Validator<T> of(Class<T> type) {
        return new Validator<>(Objects.requireNonNull(type, "type"), List.of(), List.of());
    }

    /** A validator with these modifiers after the present ones. */
    @SafeVarargs
    public final Validator<T> modifiers(Modifier<T>... more) {
        return new Validator<>(lists.type(), ValidatorLists.join(lists.modifiers(), more), lists.rules());
    }

    /** A validator with these rules after the present ones. */
    @SafeVarargs
    public final Validator<T> rules(Rule<T>... more) {
        return new Validator<>(lists.type(), lists.modifiers(), ValidatorLists.join(lists.rules(), more));
    }

    /** Cleans and checks a value with these lists and its own. Null is {@code required}. */
    public ValidationResult<T> validate(@Nullable T value) {
        return engine().validate(value);
    }

    /** The same in a context. */
    public ValidationResult<T> validate(@Nullable T value, ValidationContext context) {
        return engine().validate(value, context);
    }

    /** As {@link #validate(Object)}, but without waiting for {@linkplain Rules#async async rules}. */
    public CompletionStage<ValidationResult<T>> validateAsync(@Nullable T value) {
        return engine().validateAsync(value);
    }

    /** The same in a context. */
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
