package dev.validr;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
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
    private final Class<T> type;
    private final List<Modifier<T>> modifiers;
    private final List<Rule<T>> rules;
    private volatile @Nullable Validr engine;

    private Validator(Class<T> type, List<Modifier<T>> modifiers, List<Rule<T>> rules) {
        this.type = type;
        this.modifiers = modifiers;
        this.rules = rules;
    }

    /** A validator with empty lists, for a type and its subtypes. */
    public static <T> Validator<T> of(Class<T> type) {
        return new Validator<>(Objects.requireNonNull(type, "type"), List.of(), List.of());
    }

    /** A validator with these modifiers after the present ones. */
    @SafeVarargs
    public final Validator<T> modifiers(Modifier<T>... more) {
        return new Validator<>(
                type, Stream.concat(modifiers.stream(), List.of(more).stream()).toList(), rules);
    }

    List<Modifier<T>> modifierList() {
        return modifiers;
    }

    /** A validator with these rules after the present ones. */
    @SafeVarargs
    public final Validator<T> rules(Rule<T>... more) {
        return new Validator<>(
                type,
                modifiers,
                Stream.concat(rules.stream(), List.of(more).stream()).toList());
    }

    List<Rule<T>> ruleList() {
        return rules;
    }

    /** Cleans and checks a value with these lists and its own. Null is {@code required}. */
    public ValidationResult<T> validate(@Nullable T value) {
        Validr known = engine;
        if (known == null) {
            known = Validr.builder().register(this).build();
            engine = known;
        }
        return known.validate(value);
    }

    Class<T> type() {
        return type;
    }
}
