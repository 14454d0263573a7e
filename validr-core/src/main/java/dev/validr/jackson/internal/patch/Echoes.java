package dev.validr.jackson.internal.patch;

import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.EntityMapping;
import dev.validr.jackson.internal.patch.ValueMapping.Form;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a value that is sent back as the mapper writes it. The stored value then stays, since reading the JSON
 * again could lose what it does not show: seconds, a zone, a hidden field, a hidden element.
 */
final class Echoes {
    private static final Object NOT_WRITTEN = new Object();

    /** Longer numbers are compared as text, since the cost of parsing one grows faster than its length. */
    private static final int MAX_NUMBER_LENGTH = 100;

    private final Function<String, @Nullable Object> parser;
    private final @Nullable Class<?> view;
    private final Set<Object> elements = Collections.newSetFromMap(new IdentityHashMap<>());

    Echoes(Function<String, @Nullable Object> parser, @Nullable Class<?> view) {
        this.parser = parser;
        this.view = view;
    }

    /** A bean is not compared as a whole, since each of its properties is. */
    boolean isEcho(ValueMapping owner, Object bean, MappedProperty property, @Nullable Object json, boolean inArray) {
        if (!property.isShown || (json instanceof Map<?, ?> && isMergedByProperties(property.value()))) {
            return false;
        }
        // Writing a value may load it and all that it refers to, so that is done only if it could be the same.
        Object value = property.isReadable() ? property.read(bean) : NOT_WRITTEN;
        if (json instanceof Map<?, ?> entries && value instanceof Map<?, ?> map && entries.size() != map.size()) {
            return false;
        } else if (value instanceof Collection<?> stored
                ? !(json instanceof List<?> sent && sent.size() == stored.size())
                : json == null && value != null && property.value().form() != Form.WHOLE) {
            return false;
        }
        // In a map, null asks for the removal of an entry, even of one that is null.
        if (json instanceof Map<?, ?> && holdsNull(json) && property.value().form() != Form.WHOLE && !inArray) {
            return false;
        }
        Object written = written(owner, bean, property);
        if (json instanceof JsonTree.Literal) {
            return json.equals(written); // 1.00 is not 1.0 to a BigDecimal.
        }
        boolean unordered =
                value instanceof Set<?> && !LinkedHashSet.class.isAssignableFrom(property.definition.type());
        return written != NOT_WRITTEN && canonical(written, unordered).equals(canonical(json, unordered));
    }

    private static boolean holdsNull(@Nullable Object json) {
        return json == null
                || (json instanceof Map<?, ?> object && object.values().stream().anyMatch(Echoes::holdsNull));
    }

    private static boolean isMergedByProperties(ValueMapping mapping) {
        return mapping.form() == Form.BEAN || mapping.typeIds() != null;
    }

    private @Nullable Object written(ValueMapping owner, Object bean, MappedProperty property) {
        try {
            Map<String, @Nullable Object> alone =
                    JsonTree.asObject(parser.apply(owner.writeProperty(bean, property.name(), view)));
            return alone == null || alone.size() != 1
                    ? NOT_WRITTEN
                    : alone.values().iterator().next();
        } catch (RuntimeException | StackOverflowError cannotBeWritten) {
            return NOT_WRITTEN;
        }
    }

    /** The old elements by their JSON. Only for those that hide something, and have no id that a client could send. */
    Map<String, Deque<Object>> byJson(ValueMapping content, List<Object> old, Position at) {
        Object holder = at.holder();
        MappedProperty property = at.property();
        Map<String, Deque<Object>> byJson = new HashMap<>();
        if (holder != null
                && property != null
                && old.stream().anyMatch(element -> hidesFields(content, element))
                && written(content, holder, property) instanceof List<?> written
                && written.size() == old.size()) {
            for (int i = 0; i < old.size(); i++) {
                byJson.computeIfAbsent(canonical(written.get(i), false), key -> new ArrayDeque<>())
                        .add(old.get(i));
            }
        }
        return byJson;
    }

    private boolean hidesFields(ValueMapping content, Object element) {
        ValueMapping mapping = content.typeIds() == null ? content : content.subtype(element.getClass());
        if (mapping.form() != Form.BEAN) {
            return false;
        }
        BeanMapping bean = mapping.bean();
        return EntityMapping.of(bean.type()).ids().stream().noneMatch(bean::hasKeyFor)
                && ClassLayout.of(element.getClass()).properties().stream().anyMatch(field -> {
                    MappedProperty property = bean.ofField(field.name());
                    return property == null || !property.isShown || !property.isSettable(view);
                });
    }

    /** Removes and gives the old element that this one is the JSON of. */
    @Nullable
    Object take(Map<String, @Nullable Object> element, Map<String, Deque<Object>> byJson) {
        Deque<Object> same = byJson.isEmpty() ? null : byJson.get(canonical(element, false));
        if (same == null || same.isEmpty()) {
            return null;
        }
        elements.add(element);
        return same.remove();
    }

    /** Whether an element of an array was found by {@link #take}. */
    boolean isEcho(Map<String, @Nullable Object> element) {
        return elements.contains(element);
    }

    private static String canonical(@Nullable Object json, boolean unordered) {
        if (unordered && json instanceof List<?> array) {
            return array.stream()
                    .map(element -> canonical(element, false))
                    .sorted()
                    .toList()
                    .toString();
        }
        return JsonTree.text(normalised(json));
    }

    private static @Nullable Object normalised(@Nullable Object json) {
        if (json instanceof Map<?, ?> object) {
            Map<String, @Nullable Object> sorted = new TreeMap<>();
            object.forEach((key, value) -> sorted.put((String) key, normalised(value)));
            return sorted;
        } else if (json instanceof List<?> array) {
            List<@Nullable Object> normalised = new ArrayList<>();
            array.forEach(element -> normalised.add(normalised(element)));
            return normalised;
        } else if (json instanceof JsonTree.Literal number
                && number.text().length() <= MAX_NUMBER_LENGTH
                && number.text().matches("-?\\d+\\.\\d+")) {
            return new JsonTree.Literal(
                    new BigDecimal(number.text()).stripTrailingZeros().toPlainString());
        }
        return json;
    }
}
