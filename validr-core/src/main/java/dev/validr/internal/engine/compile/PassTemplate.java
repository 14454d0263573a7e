package dev.validr.internal.engine.compile;

import dev.validr.internal.engine.errors.Place;
import dev.validr.internal.engine.interpreter.Draft;
import dev.validr.internal.engine.walk.CompiledPass;
import dev.validr.internal.engine.walk.Walk;
import dev.validr.internal.reflect.Copies;
import dev.validr.internal.reflect.Reflection;
import dev.validr.internal.reflect.Refusal;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The code of a compiled pass. {@link PassCompiler} loads a copy of this class for each, because the JIT inlines a method
 * handle only if it comes from a static final field. So it must have no lambda and no nested class.
 */
final class PassTemplate implements CompiledPass {
    private static final PassCompiler.Constants CLASS = constants();

    private static PassCompiler.Constants constants() {
        try {
            return MethodHandles.classData(
                    MethodHandles.lookup(), ConstantDescs.DEFAULT_NAME, PassCompiler.Constants.class);
        } catch (IllegalAccessException e) {
            throw Reflection.unwrap(e);
        }
    }

    @Override
    public Object visit(Object value, Walk walk, Place holder, @Nullable Object step, int index) {
        if (!walk.handsOver(value, holder)) {
            return interpret(value, walk, new Place(holder, value, step, index));
        }
        try {
            if (CLASS.hasFields()) {
                return visitWithFields(value, walk, holder, step, index);
            }
            Draft draft = (Draft) CLASS.lists().invokeExact(value, walk, holder, step, index);
            walk.count(true, CLASS.hasLists());
            return draft == null ? value : walk.finish(value, draft, false);
        } catch (Refusal e) {
            walk.errors().add(new Place(holder, value, step, index), e);
            return value;
        } catch (Throwable e) {
            throw Handles.<RuntimeException>rethrow(e);
        }
    }

    private static Object visitWithFields(Object value, Walk walk, Place holder, @Nullable Object step, int index)
            throws Throwable {
        boolean recursive = CLASS.mayHoldItself() && holder.holdsClass(CLASS.type());
        if (recursive && holder.holds(value)) {
            return value;
        }
        Draft draft = (Draft) CLASS.lists().invokeExact(value, walk, holder, step, index);
        int objects = walk.count(true, CLASS.hasLists());
        draft = draft == null
                ? (Draft) CLASS.fields().invokeExact(value, walk, new Place(holder, value, step, index))
                : walk.visitFields(value, CLASS.model(), draft, draft.place());
        boolean isInnerNode = recursive && walk.count(false, false) != objects;
        return draft == null && !isInnerNode ? value : walk.finish(value, draft, isInnerNode);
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
        return copy == null ? list : Copies.like(list, copy);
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
        return copy == null ? map : Copies.like(map, copy);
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
