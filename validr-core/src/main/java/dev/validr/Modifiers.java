package dev.validr;

import dev.validr.internal.checks.ListSteps;
import dev.validr.internal.checks.TextStep;
import dev.validr.internal.plan.ModifierPlan;
import dev.validr.internal.plan.ValidatorLists;
import dev.validr.internal.reflect.CollectionCopies;
import dev.validr.internal.value.Text;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Static factories for the modifiers that {@link Validation#modifiers()} returns, and for the steps that they apply to
 * a value.
 *
 * <pre><code>
 * {@literal @}Override
 * public List&lt;Modifier&lt;Profile&gt;&gt; modifiers() {
 *     return List.of(
 *             modify(Profile::name, trim(), collapseSpaces()),
 *             modifyEach(Profile::tags, trim(), lowercase()),
 *             defaultTo(Profile::language, "en"));
 * }
 * </code></pre>
 *
 * <p>A step is any function from a value to its replacement. It is never called with null; if it returns null, the
 * remaining steps are skipped.
 */
@SuppressWarnings("varargs") // The arrays are only read.
public final class Modifiers {
    private Modifiers() {}

    /** Applies steps to a field, in order. */
    @SafeVarargs
    public static <T, V> Modifier<T> modify(Getter<T, V> getter, Function<? super V, ? extends @Nullable V>... steps) {
        return new Modifier<>(ModifierPlan.Steps.<T, V>of(getter, steps));
    }

    /** Applies steps to each element of a collection. If any element changes, the field is set to a new collection. */
    @SafeVarargs
    public static <T, V> Modifier<T> modifyEach(
            Getter<T, ? extends Collection<V>> getter, Function<? super V, ? extends @Nullable V>... steps) {
        return new Modifier<>(new ModifierPlan.Each<T, V>(getter, ListSteps.<V>chain(steps)));
    }

    /**
     * {@linkplain #trim Trims} every string in the payload's own fields, including those in collections, arrays,
     * wrappers such as {@code Optional}, and map values. Map keys are not changed. Neither are nested objects, which
     * declare their own modifiers.
     */
    public static <T> Modifier<T> trimAll() {
        return new Modifier<>(new ModifierPlan.TrimAll<>(List.of()));
    }

    /** Like {@link #trimAll}, but skips the given fields, such as a password. */
    @SafeVarargs
    public static <T> Modifier<T> trimAllExcept(Getter<T, ?>... fields) {
        return new Modifier<>(new ModifierPlan.TrimAll<>(List.of(fields)));
    }

    /**
     * Sets a field to the given value if it is null or an empty wrapper, such as an empty {@code Optional}. To replace
     * blank text too, put this after a modifier that applies {@link #blankToNull}.
     */
    public static <T, V> Modifier<T> defaultTo(Getter<T, V> getter, V value) {
        return new Modifier<>(new ModifierPlan.Default<>(getter, value));
    }

    /**
     * Replaces the whole payload, for a change that involves several fields.
     *
     * @param function receives the payload as the preceding modifiers left it, and must not return null
     */
    public static <T> Modifier<T> transform(UnaryOperator<T> function) {
        return new Modifier<>(new ModifierPlan.Transform<>(function));
    }

    /** Applies modifiers only if the {@link ValidationContext} has the given scenario, or a subtype of it. */
    @SafeVarargs
    public static <T> Modifier<T> on(Class<?> scenario, Modifier<T>... modifiers) {
        return new Modifier<>(new ModifierPlan.On<>(scenario, List.of(modifiers)));
    }

    /**
     * Returns a superclass's modifiers followed by those of a subclass. Use it when overriding {@code modifiers()}:
     * {@code return extend(super.modifiers(), Admin.class, ...)}.
     */
    @SafeVarargs
    public static <T, S extends T> List<Modifier<T>> extend(
            List<Modifier<T>> inherited, Class<S> subclass, Modifier<S>... modifiers) {
        Objects.requireNonNull(subclass, "subclass");
        return ValidatorLists.join(inherited, modifiers);
    }

    /** Removes Unicode white space, U+200B, U+2060, U+FEFF and text direction marks from both ends. */
    public static UnaryOperator<String> trim() {
        return TextStep.TRIM;
    }

    /** Converts text to lower case, regardless of the default locale. */
    public static UnaryOperator<String> lowercase() {
        return TextStep.LOWERCASE;
    }

    /** Converts text to upper case, regardless of the default locale. */
    public static UnaryOperator<String> uppercase() {
        return TextStep.UPPERCASE;
    }

    /**
     * Converts the first character to title case and the rest to lower case. For names, use {@link #capitalizeWords}.
     */
    public static UnaryOperator<String> capitalize() {
        return TextStep.CAPITALIZE;
    }

    /**
     * Converts the first letter of each word to title case, and leaves other letters unchanged. Words are separated by
     * spaces or dashes.
     */
    public static UnaryOperator<String> capitalizeWords() {
        return TextStep.CAPITALIZE_WORDS;
    }

    /** Replaces each sequence of white space with a single space. Does not trim. */
    public static UnaryOperator<String> collapseSpaces() {
        return TextStep.COLLAPSE_SPACES;
    }

    /**
     * Replaces each line break with a single {@code \n}. Browsers send a line break as two characters, both of which a
     * length check would count.
     */
    public static UnaryOperator<String> normalizeLineEnds() {
        return TextStep.LINE_ENDS;
    }

    /** Converts text to Unicode normalization form C (NFC). */
    public static UnaryOperator<String> normalize() {
        return TextStep.NORMALIZE;
    }

    /** Replaces empty or all-white-space text with null, so that an optional field left blank passes its checks. */
    public static UnaryOperator<@Nullable String> blankToNull() {
        return text -> text == null || Text.isBlank(text) ? null : text;
    }

    /** Removes duplicates from a list. Numbers are compared by numeric value. */
    public static <E> UnaryOperator<List<E>> distinct() {
        return ListSteps::distinct;
    }

    /** Keeps only the list elements that match the predicate. Null elements are always removed. */
    public static <E> UnaryOperator<List<E>> keepWhere(Predicate<? super E> predicate) {
        Objects.requireNonNull(predicate, "predicate");
        return list -> CollectionCopies.filter(list, element -> element != null && predicate.test(element));
    }

    /** Removes null elements from a list. */
    public static <E> UnaryOperator<List<E>> dropNulls() {
        return list -> CollectionCopies.filter(list, Objects::nonNull);
    }
}
