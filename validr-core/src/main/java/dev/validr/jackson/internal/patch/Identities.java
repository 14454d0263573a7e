package dev.validr.jackson.internal.patch;

import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.EntityMapping;
import dev.validr.internal.reflect.Persistence;
import dev.validr.internal.reflect.Property;
import dev.validr.jackson.internal.patch.ValueMapping.Form;
import dev.validr.jackson.internal.patch.ValueMapping.TypeIds;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the ids in a patch ahead of Jackson, to tell whether an object is about an entity that is already there. */
final class Identities {
    /**
     * The id in one JSON object.
     *
     * @param values one for each id field. Null if the id is null, or cannot be read, which the real read reports
     * @param keys the keys that hold it
     * @param settable false if the mapper only writes the id
     */
    record SentId(@Nullable List<@Nullable Object> values, Set<String> keys, boolean settable) {}

    private final Planner planner;

    Identities(Planner planner) {
        this.planner = planner;
    }

    Map<List<@Nullable Object>, Object> byId(ValueMapping content, List<Object> elements) {
        Map<List<@Nullable Object>, Object> byId = new HashMap<>();
        for (Object element : elements) {
            ValueMapping mapping = content.typeIds() == null || !Persistence.isRow(element.getClass())
                    ? content
                    : content.subtype(element.getClass());
            List<@Nullable Object> id =
                    mapping.form() == Form.BEAN && mapping.type().isInstance(element)
                            ? EntityMapping.valuesOf(mapping.bean().identity(), element)
                            : null;
            if (id != null) {
                byId.put(id, element);
            }
        }
        return byId;
    }

    /** Removes and gives the child that an element of an array names, so that a second element cannot name it too. */
    @Nullable
    Object take(
            ValueMapping content, Map<String, @Nullable Object> element, Map<List<@Nullable Object>, Object> children) {
        TypeIds ids = content.typeIds();
        Map<String, @Nullable Object> json = element;
        if (ids != null && ids.inclusion() == As.WRAPPER_OBJECT && element.size() == 1) {
            json = JsonTree.asObject(element.values().iterator().next());
        }
        // The entities of one hierarchy share their id, so any child's class tells how to read it.
        ValueMapping mapping = ids == null
                ? content
                : content.subtype(children.values().iterator().next().getClass());
        SentId sent = json == null || mapping.form() != Form.BEAN ? null : read(mapping, json, null, Position.ROOT);
        return sent == null || sent.values() == null ? null : children.remove(sent.values());
    }

    /** Null if the object has no key for an id. The parts of an id that it leaves out are those of the old entity. */
    @Nullable
    SentId read(ValueMapping mapping, Map<String, @Nullable Object> json, @Nullable Object old, Position at) {
        BeanMapping bean = mapping.bean();
        List<@Nullable Object> values = new ArrayList<>();
        Set<String> keys = new LinkedHashSet<>();
        boolean settable = true;
        boolean isSet = false;
        for (Property id : bean.identity()) {
            MappedProperty property = bean.ofField(id.name());
            String key = keyOf(id, property, bean, json, at);
            Object before = old != null && id.field().getDeclaringClass().isInstance(old) ? id.read(old) : null;
            Object value = before;
            if (key != null) {
                keys.add(key);
                settable &= property != null && property.isSettable(planner.view);
                ValueMapping reader = property == null ? mapping.of(id.type()) : property.value();
                value = readValue(reader, json.get(key), at.inArray() ? null : before, at);
            }
            values.add(value);
            isSet |= value != null
                    && !Objects.equals(value, ClassLayout.zero(id.field().getType()));
        }
        return keys.isEmpty() ? null : new SentId(isSet ? values : null, keys, settable);
    }

    private static @Nullable String keyOf(
            Property id,
            @Nullable MappedProperty property,
            BeanMapping bean,
            Map<String, @Nullable Object> json,
            Position at) {
        if (property == null) {
            String shown = bean.shownName(id.name());
            return shown != null && json.containsKey(shown) ? shown : null;
        }
        Map<String, MappedProperty> byKey = bean.byKey(at.renaming());
        String last = null;
        for (String key : json.keySet()) {
            last = property.equals(byKey.get(bean.folded(key))) ? key : last;
        }
        return last;
    }

    private @Nullable Object readValue(
            ValueMapping reader, @Nullable Object json, @Nullable Object before, Position at) {
        try {
            Object whole = before != null && json instanceof Map<?, ?>
                    ? JsonTree.merge(planner.written(reader, before, at.key("")), json)
                    : json;
            return whole == null ? null : reader.read(JsonTree.text(whole));
        } catch (RuntimeException unreadable) {
            return null;
        }
    }
}
