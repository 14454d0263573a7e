package dev.validr;

import dev.validr.internal.reflect.Property;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The second pass: runs an object's rules, then those of the objects that it holds. */
final class Checker {
    private final Report report;
    /** The inner nodes of recursive graphs that were checked already. */
    private @Nullable IdentityHashMap<Object, Object> done;
    /** How many objects were entered, containers aside. A node under which it does not grow is a leaf. */
    private int objects;

    Checker(Report report) {
        this.report = report;
    }

    void check(Place place) {
        Object value = place.value;
        if (value == null || (place.damage != null && place.damage.failed())) {
            return;
        }
        Shape shape = report.shapeOf(value);
        if (shape.isInert || (shape.leadsOn() && isRepeat(value, place)) || !report.admits(place)) {
            return;
        }
        applyLists(value, shape, place);
        objects += shape.kind == Shape.Kind.OBJECT ? 1 : 0;
        if (shape.leadsOn()) {
            checkInside(value, shape, place);
        }
    }

    private void checkInside(Object value, Shape shape, Place place) {
        int objectsBefore = objects;
        for (Property property : shape.nested) {
            Object child = property.read(value);
            if (child != null) {
                check(place.field(property.name(), child));
            }
        }
        if (objects != objectsBefore && place.isRecursive()) {
            done = done == null ? new IdentityHashMap<>() : done;
            done.put(value, value);
        }
        switch (shape.kind) {
            case COLLECTION -> checkElements((Collection<?>) value, place);
            case ARRAY -> checkElements(Arrays.asList((Object[]) value), place);
            case MAP -> ((Map<?, ?>) value).forEach((key, child) -> check(place.key(key, child)));
            case OPTIONAL -> check(place.holding(((Optional<?>) value).orElse(null)));
            case OBJECT, RESULT -> {} // The first pass settled a result.
        }
    }

    private boolean isRepeat(Object value, Place place) {
        return place.closesCycle() || (done != null && done.containsKey(value));
    }

    private void checkElements(Collection<?> elements, Place place) {
        int index = 0;
        for (Iterator<?> each = elements.iterator(); each.hasNext() && !report.isFull(); index++) {
            check(place.element(elements, index, each.next()));
        }
    }

    @SuppressWarnings("unchecked") // An object's own rules and its validators' rules are for its type.
    private void applyLists(Object value, Shape shape, Place place) {
        report.moveTo(place);
        int firstError = shape.validators.length == 0 ? 0 : report.errors().size();
        if (shape.hasOwnLists) {
            try {
                apply(((Validation<Object>) value).rules(), value, report);
            } catch (NullPointerException e) {
                rethrowIfWhole(e, place);
            }
        }
        for (Validator<?> validator : shape.validators) {
            report.skipFieldsFailedSince(firstError);
            apply(((Validator<Object>) validator).ruleList(), value, report);
        }
    }

    static <T> void apply(List<Rule<T>> rules, T payload, Report report) {
        for (int i = 0, size = rules.size(); i < size && !report.isFull(); i++) {
            try {
                rules.get(i).apply(payload, report);
            } catch (NullPointerException e) {
                rethrowIfWhole(e, report.object());
            }
        }
    }

    /**
     * A user's code that trips over the null in place of a value that failed to bind has read that value, so it is
     * skipped; the payload is invalid anyway. On a whole object the exception is the user's to see.
     */
    static void rethrowIfWhole(NullPointerException e, Place place) {
        if (place.damage == null) {
            throw e;
        }
    }
}
