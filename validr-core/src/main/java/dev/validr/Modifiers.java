package dev.validr;

import dev.validr.internal.Text;
import dev.validr.internal.ValueKey;
import dev.validr.internal.Values;
import dev.validr.internal.reflect.Containers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
        return StepsModifier.<T, V>of(getter, steps);
    }

    /** Runs steps on each element of a collection. If one changes, the field gets a new collection. */
    @SafeVarargs
    public static <T, V> Modifier<T> modifyEach(
            Getter<T, ? extends Collection<V>> getter, Function<? super V, ? extends @Nullable V>... steps) {
        return new EachModifier<T, V>(getter, steps);
    }

    /** Gives a field that is null or an empty {@code Optional} this value. Put it after {@link #blankToNull}. */
    public static <T, V> Modifier<T> defaultTo(Getter<T, V> getter, V value) {
        Objects.requireNonNull(value, "value");
        if (NamedGetter.verify(getter)) {
            throw NamedGetter.accessor(getter).neverAbsent("defaultTo");
        }
        return new FieldModifier<T, V>(getter) {
            @Override
            @Nullable
            Object replace(@Nullable V given) {
                return Values.isAbsent(given) ? value : given;
            }

            @Override
            Check.Description describe() {
                return Check.Description.of("default", Map.of("name", NamedGetter.name(getter)));
            }
        };
    }

    /** Replaces the whole payload, for a change that involves several fields. It sees the changes listed before it. */
    @SuppressWarnings("unchecked") // The payload listed this modifier.
    public static <T> Modifier<T> transform(UnaryOperator<T> function) {
        Objects.requireNonNull(function, "function");
        return new Modifier<>() {
            @Override
            void apply(Draft draft) {
                T payload = (T) draft.finish();
                draft.replace(Objects.requireNonNull(
                        function.apply(payload),
                        () -> "A transform of " + payload.getClass().getName() + " gave null: return the payload"));
            }

            @Override
            Check.Description describe() {
                return Check.Description.of("transform", Map.of());
            }
        };
    }

    /** A superclass's modifiers followed by a subclass's own: {@code extend(super.modifiers(), Admin.class, ...)}. */
    @SafeVarargs
    @SuppressWarnings("unchecked") // The subclass lists them, so they only ever meet its instances.
    public static <T, S extends T> List<Modifier<T>> extend(
            List<Modifier<T>> inherited, Class<S> subclass, Modifier<S>... modifiers) {
        Objects.requireNonNull(subclass, "subclass");
        List<Modifier<T>> all = new ArrayList<>(inherited);
        for (Modifier<S> modifier : modifiers) {
            all.add((Modifier<T>) modifier);
        }
        return Collections.unmodifiableList(all);
    }

    /** Strips Unicode white space, U+200B, U+2060 and U+FEFF from both ends. */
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

    /** The first character in title case and the rest in lower case. */
    public static UnaryOperator<String> capitalize() {
        return TextStep.CAPITALIZE;
    }

    /** Each run of white space as one space. It does not trim. */
    public static UnaryOperator<String> collapseSpaces() {
        return TextStep.COLLAPSE_SPACES;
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
        return list -> {
            Set<ValueKey> seen = new HashSet<>();
            return Containers.filter(list, element -> seen.add(new ValueKey(element)));
        };
    }

    /** A list of the elements that match. Null never does. */
    public static <E> UnaryOperator<List<E>> keepWhere(Predicate<? super E> predicate) {
        Objects.requireNonNull(predicate, "predicate");
        return list -> Containers.filter(list, element -> element != null && predicate.test(element));
    }

    /** A list without its nulls. */
    public static <E> UnaryOperator<List<E>> dropNulls() {
        return list -> Containers.filter(list, Objects::nonNull);
    }
}
