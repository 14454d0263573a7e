package dev.validr.jackson.internal.patch;

import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.Property;
import dev.validr.internal.reflect.Reflection;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The {@code @JsonAnySetter} of a class, which takes the keys that no other property does.
 *
 * @param member a field, a method or the creator
 * @param position its position among the creator's parameters, or -1
 * @param getter the field or method that is marked {@code @JsonAnyGetter}
 */
public record AnyProperty(
        Member member, int position, @Nullable Member getter, Supplier<ValueMapping> value) {
    /** The field that certainly holds the entries of a bean, or null. A hidden map must not be mistaken for it. */
    @Nullable
    Property store(Object bean, BeanMapping mapping) {
        ClassLayout layout = ClassLayout.of(bean.getClass());
        if (member instanceof Field field && field.getDeclaringClass().isInstance(bean)) {
            return layout.property(field.getName());
        } else if (position >= 0) {
            return mapping.parameters().get(position).field;
        } else if (getter instanceof Field field) {
            return layout.property(field.getName());
        }
        Object shown = shown(bean);
        List<Property> maps = maps(bean, mapping);
        List<Property> same =
                maps.stream().filter(map -> map.read(bean) == shown).toList();
        List<Property> found = !same.isEmpty() || shown == null
                ? same
                : maps.stream().filter(map -> shown.equals(map.read(bean))).toList();
        return shown != null && found.size() == 1 ? found.get(0) : null;
    }

    /** The entries that a bean has now, as far as they can be found. */
    Map<?, ?> entries(Object bean, BeanMapping mapping) {
        Property store = store(bean, mapping);
        List<Property> maps = store != null ? List.of(store) : maps(bean, mapping);
        Object entries = store == null && getter != null
                ? shown(bean)
                : maps.size() == 1 ? maps.get(0).read(bean) : null;
        if (entries != null && isTree(entries)) {
            Map<Object, Object> properties = new LinkedHashMap<>();
            for (Object entry : (Iterable<?>) Reflection.call(entries, "properties")) {
                properties.put(((Map.Entry<?, ?>) entry).getKey(), ((Map.Entry<?, ?>) entry).getValue());
            }
            return properties;
        }
        return entries instanceof Map<?, ?> map ? map : Map.of();
    }

    static boolean isTree(@Nullable Object store) {
        return store != null && store.getClass().getName().endsWith(".databind.node.ObjectNode");
    }

    /** The fields that hold a map and belong to no other property. */
    List<Property> maps(Object bean, BeanMapping mapping) {
        return ClassLayout.of(bean.getClass()).properties().stream()
                .filter(field -> Map.class.isAssignableFrom(field.field().getType())
                        && mapping.properties().stream()
                                .noneMatch(other -> other.hasSetter() && other.isNamed(field.name())))
                .toList();
    }

    /** Whether a field may be the one that holds the entries. */
    boolean couldBeStoredIn(Property field, BeanMapping mapping) {
        if (member instanceof Field own) {
            return own.getName().equals(field.name());
        }
        return position >= 0
                ? field.equals(mapping.parameters().get(position).field)
                : Map.class.isAssignableFrom(field.field().getType()) && mapping.ofField(field.name()) == null;
    }

    private @Nullable Object shown(Object bean) {
        return getter instanceof Method method && method.trySetAccessible() ? Reflection.invoke(method, bean) : null;
    }
}
