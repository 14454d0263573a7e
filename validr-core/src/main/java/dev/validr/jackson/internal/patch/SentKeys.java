package dev.validr.jackson.internal.patch;

import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.Property;
import dev.validr.jackson.internal.patch.ValueMapping.Form;
import dev.validr.jackson.internal.patch.ValueMapping.TypeIds;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which of the payload's own fields the keys of a patch are for. It needs no current value, and runs no setter. */
public final class SentKeys {
    private final ValueMapping mapping;
    private final @Nullable Class<?> view;
    private final Set<String> keys;

    /** The subtype that the patch names, if it names one. */
    private final @Nullable Class<?> subtype;

    public SentKeys(PatchSource source, boolean ignoresNulls) {
        this.mapping = source.mapping();
        this.view = source.view();
        Object tree = source.parse(source.text());
        if (ignoresNulls) {
            JsonTree.removeNulls(tree);
        }
        Map<String, @Nullable Object> json = object(tree);
        json = mapping.rootName() == null ? json : object(json.get(mapping.rootName()));
        TypeIds ids = mapping.typeIds();
        if (ids != null && ids.inclusion() == As.WRAPPER_OBJECT) {
            json.values().removeIf(value -> value == null);
            String id = json.keySet().stream().findFirst().orElse(null);
            this.subtype = Planner.classOf(ids, id);
            json = object(json.get(id));
        } else {
            this.subtype = ids == null ? null : Planner.classOf(ids, json.get(ids.property()));
        }
        this.keys = Set.copyOf(json.keySet());
    }

    private static Map<String, @Nullable Object> object(@Nullable Object json) {
        Map<String, @Nullable Object> object = JsonTree.asObject(json);
        return object == null ? JsonTree.newObject() : object;
    }

    /** Whether a key is for a field: in any of the given subtypes, if the patch does not name its own. */
    public boolean has(String field, Iterable<Class<?>> subtypes) {
        if (mapping.typeIds() == null) {
            return has(field, mapping);
        } else if (subtype != null) {
            return has(field, mapping.subtype(subtype));
        }
        for (Class<?> candidate : subtypes) {
            if (mapping.type().isAssignableFrom(candidate) && has(field, mapping.subtype(candidate))) {
                return true;
            }
        }
        // No subtype is listed, as with class names for ids, so only the Java name is left to go by.
        return mapping.subtype(mapping.type()).form() != Form.BEAN
                && !subtypes.iterator().hasNext()
                && keys.contains(field);
    }

    private boolean has(String field, ValueMapping known) {
        if (known.form() != Form.BEAN) {
            return false;
        }
        BeanMapping bean = known.bean();
        TypeIds ids = mapping.typeIds();
        KeyTable table = new KeyTable(bean, keys, null, view, ids == null ? null : ids.property());
        Property map = ClassLayout.of(bean.type()).property(field);
        AnyProperty any = bean.any();
        return table.sets(field)
                || (any != null && !table.others.isEmpty() && map != null && any.couldBeStoredIn(map, bean));
    }
}
