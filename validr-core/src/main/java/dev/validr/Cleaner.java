package dev.validr;

import dev.validr.internal.reflect.Containers;
import dev.validr.internal.reflect.Layout;
import dev.validr.internal.reflect.Property;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The first pass: runs every modifier of an object graph, outer before inner. */
final class Cleaner {
    private static final int MANY_COPIES = 10_000;

    private final Validr engine;
    private final Report report;
    private final Failures failures;
    /** Cleaned forms of the objects that must not be cleaned twice: changed beans, and inner nodes of recursive graphs. */
    private @Nullable IdentityHashMap<Object, Object> done;

    private int changesInPlace;
    /** How many objects were entered, containers aside. A node under which it does not grow is a leaf. */
    private int objects;

    private int copies;
    private @Nullable Object lastCopy;

    Cleaner(Validr engine, Report report, Failures failures) {
        this.engine = engine;
        this.report = report;
        this.failures = failures;
    }

    /** The cleaned form of the value at a place: the same instance, unless something in it had to be copied. */
    Object clean(Object value, Place place) {
        Shape shape = report.shapeOf(value);
        if (shape.isInert || (shape.leadsOn() && place.closesCycle()) || !report.admits(place)) {
            return value;
        }
        Object known = done == null ? null : done.get(value);
        if (known != null) {
            return known;
        }
        try {
            return cleanContents(cleanObject(value, shape, place), shape, place);
        } catch (Rejected e) {
            e.addTo(report, place);
            return value;
        }
    }

    private Object cleanObject(Object value, Shape shape, Place place) {
        Draft draft = new Draft(value, shape.layout, place);
        if (shape.hasOwnLists) {
            applyOwn(draft, place);
        }
        for (Validator<?> validator : shape.validators) {
            apply(validator.modifierList(), draft, place);
        }
        objects += shape.kind == Shape.Kind.OBJECT ? 1 : 0;
        int objectsBefore = objects;
        Class<?> type = draft.object().getClass(); // A transform may have given another class.
        for (Property property :
                type == value.getClass() ? shape.nested : engine.shapes().of(type).nested) {
            cleanField(draft, property, place);
        }
        Object cleaned = draft.finish();
        boolean remember = objects != objectsBefore && place.isRecursive();
        if (cleaned != value && !remember) {
            cleaned = shared(cleaned);
        }
        changesInPlace += draft.changedInPlace() ? 1 : 0;
        if (remember || (draft.changedInPlace() && place.parent != null)) {
            done = done == null ? new IdentityHashMap<>() : done;
            done.put(value, cleaned);
        }
        return cleaned;
    }

    private void cleanField(Draft draft, Property property, Place place) {
        Object child = draft.read(property);
        Object cleaned = child == null ? null : clean(child, place.field(property.name(), child));
        if (cleaned != child) {
            draft.write(property, cleaned);
        }
    }

    /**
     * Three bytes of JSON make a record, so a body of {@code {}} after {@code {}} that each get a default would fill the
     * heap with copies. Once there are many, a run of identical ones is one instance.
     */
    private Object shared(Object copy) {
        if (copies < MANY_COPIES) {
            copies++;
            return copy;
        }
        if (lastCopy == null || !Layout.of(copy.getClass()).areInterchangeable(copy, lastCopy)) {
            lastCopy = copy;
        }
        return lastCopy;
    }

    private static void applyOwn(Draft draft, Place place) {
        List<? extends Modifier<?>> modifiers;
        try {
            modifiers = ((Validation<?>) draft.object()).modifiers();
        } catch (NullPointerException e) {
            Checker.rethrowIfWhole(e, place);
            return;
        }
        apply(modifiers, draft, place);
    }

    private static void apply(List<? extends Modifier<?>> modifiers, Draft draft, Place place) {
        for (int i = 0, size = modifiers.size(); i < size; i++) {
            try {
                modifiers.get(i).apply(draft);
            } catch (NullPointerException e) {
                Checker.rethrowIfWhole(e, place);
            }
        }
    }

    private Object cleanContents(Object value, Shape shape, Place place) {
        return switch (shape.kind) {
            case OBJECT -> value;
            case COLLECTION -> cleanCollection((Collection<?>) value, shape, place);
            case MAP -> cleanMap((Map<?, ?>) value, shape, place);
            case ARRAY -> cleanArray((Object[]) value, place);
            case OPTIONAL -> {
                Object content = ((Optional<?>) value).orElse(null);
                Object cleaned = content == null ? null : clean(content, place.holding(content));
                yield cleaned == content ? value : Optional.ofNullable(cleaned);
            }
            case RESULT -> failures.settle((ValidationResult<?>) value, place, engine, report);
        };
    }

    private Object cleanCollection(Collection<?> values, Shape shape, Place place) {
        int changesBefore = changesInPlace;
        Collection<?> cleaned =
                Containers.map(values, (element, index) -> clean(element, place.element(values, index, element)));
        if (cleaned == values && changesInPlace != changesBefore && values instanceof Set<?>) {
            cleaned = Containers.like(values, new ArrayList<>(values)); // A changed bean hashes elsewhere.
        }
        return withOwnFields(values, cleaned, shape);
    }

    private Object cleanMap(Map<?, ?> map, Shape shape, Place place) {
        Map<Object, @Nullable Object> entries = null;
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            Object value = entry.getValue();
            Object cleaned = value == null ? null : clean(value, place.key(entry.getKey(), value));
            if (cleaned != value) {
                entries = entries == null ? new LinkedHashMap<>(map) : entries;
                entries.put(entry.getKey(), cleaned);
            }
        }
        return entries == null ? map : withOwnFields(map, Containers.like(map, entries), shape);
    }

    /** A user's subclass of a container can have fields beside its contents, which its copy must keep. */
    private static Object withOwnFields(Object original, Object copy, Shape shape) {
        if (copy != original && copy.getClass() == original.getClass()) {
            shape.layout.copyFieldsOfSubclass(original, copy);
        }
        return copy;
    }

    private Object cleanArray(Object[] array, Place place) {
        Object[] copy = array;
        for (int i = 0; i < array.length; i++) {
            Object cleaned = array[i] == null ? null : clean(array[i], place.element(array, i, array[i]));
            if (cleaned != null && cleaned != array[i]) {
                copy = copy == array ? array.clone() : copy;
                copy[i] = cleaned;
            }
        }
        return copy;
    }
}
