package dev.validr.internal.checks;

import dev.validr.Check;
import dev.validr.Report;
import dev.validr.internal.value.Immutables;
import dev.validr.internal.value.LazyList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether a value is among some others. The collection is not copied, so a large constant set costs nothing. */
public final class MemberCheck<V> extends Check<V> {
    /** A param of the description, which says that the collection can change. */
    public static final String MUTABLE = "mutable";

    private static final int LISTED_AT_ONCE = 64;

    private final Collection<? extends V> values;
    private final boolean wanted;

    /** The listing of a large collection that cannot change. A race only lists it twice. */
    private @Nullable List<Object> listed;

    public MemberCheck(Collection<? extends V> values, boolean wanted) {
        this.values = Objects.requireNonNull(values, "values");
        this.wanted = wanted;
    }

    @Override
    public boolean test(@Nullable V value) {
        return value == null || Values.isAbsent(value) || Membership.contains(values, value) == wanted;
    }

    @Override
    protected void check(V value, Report report) {
        if (!test(value)) {
            // The error of notOneOf lists nothing, since the rejected value is one of the forbidden ones.
            report.add(code(), wanted ? Map.of("values", valuesForError()) : Map.of());
        }
    }

    private String code() {
        return wanted ? "in" : "not_in";
    }

    /** Most failures inside {@code anyOf} or {@code not} are never shown, so a large collection is listed on demand. */
    private List<Object> valuesForError() {
        if (values.size() <= LISTED_AT_ONCE) {
            return listValues();
        }
        List<Object> list = listed;
        if (list == null) {
            list = new LazyList<>(this::listValues);
            listed = Immutables.isFixed(values) ? list : null;
        }
        return list;
    }

    private List<Object> listValues() {
        Stream<Object> members = values.stream().filter(Objects::nonNull).map(member -> member);
        boolean ordered = !(values instanceof Set<?>)
                || values instanceof SortedSet<?>
                || values instanceof LinkedHashSet<?>
                || values instanceof EnumSet<?>;
        return (ordered ? members : members.sorted(Comparator.comparing(Object::toString))).toList();
    }

    @Override
    public Description describe() {
        Map<String, Object> params = new LinkedHashMap<>();
        params.put("values", valuesForError());
        if (!Immutables.isFixed(values)) {
            params.put(MUTABLE, true);
        }
        return Description.of(code(), params);
    }
}
