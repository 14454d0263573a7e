package dev.validr.internal.plan;

import dev.validr.Modifier;
import dev.validr.Rule;
import java.util.Arrays;
import java.util.List;

/** The rules and modifiers of a {@code Validator}, for a type and its subtypes. */
public record ValidatorLists<T>(Class<T> type, List<Modifier<T>> modifiers, List<Rule<T>> rules) {
    /** One immutable list of rules or of modifiers. Those of a subclass only ever meet its instances. */
    @SuppressWarnings("unchecked")
    public static <E> List<E> join(List<E> first, Object[] more) {
        Object[] all = Arrays.copyOf(first.toArray(), first.size() + more.length, Object[].class);
        System.arraycopy(more, 0, all, first.size(), more.length);
        return (List<E>) List.of(all);
    }
}
