package dev.validr.internal.engine.compile;

import dev.validr.internal.engine.errors.Place;
import dev.validr.internal.engine.interpreter.Draft;
import dev.validr.internal.engine.walk.ClassModel;
import dev.validr.internal.engine.walk.CompiledPass;
import dev.validr.internal.engine.walk.Walk;
import dev.validr.internal.reflect.CleaningException;
import dev.validr.internal.reflect.CollectionCopies;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One pass over the instances of a class, and over lists and maps of them. */
final class PassTemplate extends CompiledPass {
    /**
     * The class.
     *
     * @param mayHoldItself whether its fields' types allow an instance to hold another of the same class
     * @param fields null if no field can hold anything with lists
     */
    record Constants(
            ClassModel model,
            Class<?> type,
            boolean hasLists,
            boolean mayHoldItself,
            Operation lists,
            @Nullable Operation fields) {}

    private static final Constants CLASS = Templates.constants(MethodHandles.lookup(), Constants.class);

    @Override
    public Object visit(Object value, Walk walk, Place holder, @Nullable Object step, int index) {
        if (!walk.handsOver(value, holder)) {
            return interpret(value, walk, new Place(holder, value, step, index));
        }
        boolean recursive = CLASS.mayHoldItself() && holder.holdsClass(CLASS.type());
        if (recursive && holder.holds(value)) {
            return value;
        }
        try {
            Draft draft = CLASS.lists().run(null, value, walk, holder, step, index) instanceof Draft own ? own : null;
            int objects = walk.count(true, CLASS.hasLists());
            if (draft != null && (CLASS.fields() != null || draft.type() != CLASS.type())) {
                // A field's value may now be only in the draft, and a transform may have changed the class.
                draft = walk.visitFields(value, CLASS.model(), draft, draft.place());
            } else if (CLASS.fields() != null) {
                draft = (Draft) CLASS.fields().run(null, value, walk, new Place(holder, value, step, index), null, 0);
            }
            boolean isInnerNode = recursive && walk.count(false, false) != objects;
            return draft == null && !isInnerNode ? value : walk.finish(value, draft, isInnerNode);
        } catch (CleaningException e) {
            walk.errors().add(new Place(holder, value, step, index), e);
            return value;
        }
    }

    @Override
    public Object visitList(Object value, Walk walk, Place place) {
        if (!walk.handsOver(value, place.parent()) || place.parent().holds(value)) {
            return interpret(value, walk, place);
        }
        List<?> list = (List<?>) value;
        List<@Nullable Object> copy = null;
        for (int i = 0; i < list.size(); i++) {
            Object element = list.get(i);
            Object next = visitAny(element, walk, place, null, i);
            if (next != element) {
                copy = copy == null ? new ArrayList<>(list) : copy;
                copy.set(i, next);
            }
            if (walk.isFull()) {
                break;
            }
        }
        return copy == null ? list : CollectionCopies.like(list, copy);
    }

    @Override
    public Object visitMap(Object value, Walk walk, Place place) {
        if (!walk.handsOver(value, place.parent()) || place.parent().holds(value)) {
            return interpret(value, walk, place);
        }
        Map<?, ?> map = (Map<?, ?>) value;
        Map<Object, @Nullable Object> copy = null;
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            Object content = entry.getValue();
            Object next = visitAny(content, walk, place, entry.getKey(), Place.ENTRY);
            if (next != content) {
                copy = copy == null ? new LinkedHashMap<>(map) : copy;
                copy.put(entry.getKey(), next);
            }
        }
        return copy == null ? map : CollectionCopies.like(map, copy);
    }

    private @Nullable Object visitAny(
            @Nullable Object value, Walk walk, Place holder, @Nullable Object step, int index) {
        if (value == null) {
            return null;
        }
        return value.getClass() == CLASS.type()
                ? visit(value, walk, holder, step, index)
                : walk.visit(new Place(holder, value, step, index));
    }

    private static Object interpret(Object value, Walk walk, Place place) {
        return Objects.requireNonNullElse(walk.visit(place), value);
    }
}
