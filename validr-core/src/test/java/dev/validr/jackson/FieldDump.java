package dev.validr.jackson;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** All that an object holds as text, to compare instances of classes that have no {@code equals}. */
final class FieldDump {
    private final List<Object> holders = new ArrayList<>();

    private FieldDump() {}

    static String of(Object value) {
        return new FieldDump().dump(value);
    }

    private String dump(Object value) {
        for (int i = 0; i < holders.size(); i++) {
            if (holders.get(i) == value) {
                return "^" + i;
            }
        }
        holders.add(value);
        String text = contents(value);
        holders.remove(holders.size() - 1);
        return text;
    }

    private String contents(Object value) {
        Map<String, String> parts = new TreeMap<>();
        if (value instanceof Optional<?> optional) {
            return optional.map(this::dump).orElse("null");
        } else if (value instanceof Object[] array) {
            return dump(Arrays.asList(array));
        } else if (value instanceof int[] numbers) {
            return Arrays.toString(numbers);
        } else if (value instanceof Set<?> set) {
            return set.stream().map(this::dump).sorted().toList().toString();
        } else if (value instanceof Collection<?> elements) {
            return elements.stream().map(this::dump).toList().toString();
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((key, content) -> parts.put(String.valueOf(key), dump(content)));
            return parts.toString();
        } else if (value instanceof tools.jackson.databind.node.ObjectNode node) {
            node.properties().forEach(entry -> parts.put(entry.getKey(), dump(entry.getValue())));
            return parts.toString();
        } else if (value instanceof com.fasterxml.jackson.databind.node.ObjectNode node) {
            node.properties().forEach(entry -> parts.put(entry.getKey(), dump(entry.getValue())));
            return parts.toString();
        } else if (value == null || !value.getClass().getName().startsWith("dev.validr.")) {
            return String.valueOf(value);
        }
        for (Class<?> at = value.getClass(); at.getName().startsWith("dev.validr."); at = at.getSuperclass()) {
            for (Field field : at.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
                    parts.put(field.getName(), dump(read(field, value)));
                }
            }
        }
        return value.getClass().getSimpleName() + parts;
    }

    private static Object read(Field field, Object owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
