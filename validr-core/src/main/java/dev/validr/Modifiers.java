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
 * The modifiers that a payload can list, and the steps that clean a value. Any function from a value to its
 * replacement is a step. A step is never handed null; if it returns null, the steps after it are skipped.
 */
@SuppressWarnings("varargs") // The arrays are only read.
public final class Modifiers {
    private Modifiers() {}

    /** Runs steps on a field, in order. */
    @SafeVarargs
    public static <T, V> Modifier<T> modify(Getter<T, V> getter, Function<? super V, ? extends @Nullable V>... steps) {
        return new Modifier<>(ModifierPlan.Steps.<T, V>of(getter, steps));
    }

    /** Runs steps on each element of a collection. If one changes, the field gets a new collection. */
    @SafeVarargs
    public static <T, V> Modifier<T> modifyEach(
            Getter<T, ? extends Collection<V>> getter, Function<? super V, ? extends @Nullable V>... steps) {
        return new Modifier<>(new ModifierPlan.Each<T, V>(getter, ListSteps.<V>chain(steps)));
    }

    /**
     * {@linkplain #trim Trims} each string that the payload's own fields hold: directly, or in collections, arrays,
     * wrappers and the values of maps. Nested objects have their own lists, and the keys of maps stay as they are.
     */
    public static <T> Modifier<T> trimAll() {
        return new Modifier<>(new ModifierPlan.TrimAll<>(List.of()));
    }

    /** As {@link #trimAll}, but leaves these fields as they were sent. A password is the usual one. */
    @SafeVarargs
    public static <T> Modifier<T> trimAllExcept(Getter<T, ?>... fields) {
        return new Modifier<>(new ModifierPlan.TrimAll<>(List.of(fields)));
    }

    /** Gives a field that is null or an empty wrapper this value. Put it after {@link #blankToNull}. */
    public static <T, V> Modifier<T> defaultTo(Getter<T, V> getter, V value) {
        return new Modifier<>(new ModifierPlan.Default<>(getter, value));
    }

    /** Replaces the whole payload, for a change that involves several fields. It sees the changes listed before it. */
    public static <T> Modifier<T> transform(UnaryOperator<T> function) {
        return new Modifier<>(new ModifierPlan.Transform<>(function));
    }

    /** Applies modifiers only in a scenario, or in a subtype of it. */
    @SafeVarargs
    public static <T> Modifier<T> on(Class<?> scenario, Modifier<T>... modifiers) {
        return new Modifier<>(new ModifierPlan.On<>(scenario, List.of(modifiers)));
    }

    /** A superclass's modifiers followed by a subclass's own: {@code extend(super.modifiers(), Admin.class, ...)}. */
    @SafeVarargs
    public static <T, S extends T> List<Modifier<T>> extend(
            List<Modifier<T>> inherited, Class<S> subclass, Modifier<S>... modifiers) {
        Objects.requireNonNull(subclass, "subclass");
        return ValidatorLists.join(inherited, modifiers);
    }

    /** Strips Unicode white space, U+200B, U+2060, U+FEFF and the marks of writing direction from both ends. */
    public static UnaryOperator<String> trim() {
        return TextStep.TRIM;
    }

    /** Lower case, whatever the JVM's locale. */
    public static UnaryOperator<String> lowercase() {
        return TextStep.LOWERCASE;
    }

    /** Upper case, whatever the JVM's locale. */
    public static UnaryOperator<String> uppercase() {
        return TextStep.UPPERCASE;
    }

    /** The first character in title case and the rest in lower case. For a name, use {@link #capitalizeWords}. */
    public static UnaryOperator<String> capitalize() {
        return TextStep.CAPITALIZE;
    }

    /** The first letter of each word in title case, and nothing lowered. A word follows a space or a dash. */
    public static UnaryOperator<String> capitalizeWords() {
        return TextStep.CAPITALIZE_WORDS;
    }

    /** Each run of white space as one space. It does not trim. */
    public static UnaryOperator<String> collapseSpaces() {
        return TextStep.COLLAPSE_SPACES;
    }

    /** Each line break as one {@code \n}. A browser sends two characters for one, which a length would count. */
    public static UnaryOperator<String> normalizeLineEnds() {
        return TextStep.LINE_ENDS;
    }

    /** Unicode's composed form, NFC. */
    public static UnaryOperator<String> normalize() {
        return TextStep.NORMALIZE;
    }

    /** Null for text that is empty or all white space, so that an optional field left blank passes its checks. */
    public static UnaryOperator<@Nullable String> blankToNull() {
        return text -> text == null || Text.isBlank(text) ? null : text;
    }

    /** A list without its repeats; numbers repeat by value. */
    public static <E> UnaryOperator<List<E>> distinct() {
        return ListSteps::distinct;
    }

    /** A list of the elements that match. Null never does. */
    public static <E> UnaryOperator<List<E>> keepWhere(Predicate<? super E> predicate) {
        Objects.requireNonNull(predicate, "predicate");
        return list -> CollectionCopies.filter(list, element -> element != null && predicate.test(element));
    }

    /** A list without its nulls. */
    public static <E> UnaryOperator<List<E>> dropNulls() {
        return list -> CollectionCopies.filter(list, Objects::nonNull);
    }
}
