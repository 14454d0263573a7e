package dev.validr.spring.internal.form;

import dev.validr.internal.integration.ErrorParts;
import dev.validr.internal.integration.PayloadClasses;
import dev.validr.spi.Segment;
import java.beans.PropertyDescriptor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.GenericTypeResolver;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.WebDataBinder;

/** The names of a form's fields, as a tree, with the text that was sent under each. */
final class SentFields {
    private static final int MAX_DEPTH = 32;

    final Map<String, SentFields> children = new HashMap<>();

    /** Empty for a file, for the marker of an unticked box, and where only parts of the value were sent. */
    final List<String> texts = new ArrayList<>();

    /** The binder's path; null where only parts of the value were sent. */
    @Nullable
    String path;

    /** Leaves out what the binder may not bind. */
    static SentFields of(Map<String, List<String>> fields, WebDataBinder binder) {
        SentFields root = new SentFields();
        Set<String> suppressed =
                new HashSet<>(Arrays.asList(binder.getBindingResult().getSuppressedFields()));
        fields.forEach((name, texts) -> {
            String marked = strip(name, binder.getFieldMarkerPrefix());
            String path = strip(marked, binder.getFieldDefaultPrefix()).replace("[]", "");
            List<Segment> steps = PropertyPaths.parse(path.replaceAll("\\[(['\"])(.*?)\\1]", "[$2]"), null);
            if (!suppressed.contains(path) && !steps.isEmpty() && steps.size() <= MAX_DEPTH) {
                SentFields node = root;
                for (Segment step : steps) {
                    node = node.children.computeIfAbsent(ErrorParts.token(step), token -> new SentFields());
                }
                node.path = path;
                node.texts.addAll(
                        marked.equals(name) && (path.equals(name.replace("[]", "")) || !fields.containsKey(path))
                                ? texts
                                : List.of());
            }
        });
        return root;
    }

    private static String strip(String name, @Nullable String prefix) {
        return prefix != null && name.startsWith(prefix) ? name.substring(prefix.length()) : name;
    }

    @Nullable
    SentFields at(Segment step) {
        return children.get(
                step instanceof Segment.Field field
                        ? FormNames.name(field.owner(), field.name())
                        : ErrorParts.token(step));
    }

    /** Whether a field of a class is among them. */
    boolean reach(Class<?> type) {
        return children.keySet().stream()
                .anyMatch(name -> PropertyPaths.field(type, name) != null
                        || (!name.equals("class") && BeanUtils.getPropertyDescriptor(type, name) != null));
    }

    /** Whether one of them may reach an entity in a class. A property without a field of its own can lead anywhere. */
    boolean reachRowsOf(Class<?> type) {
        return children.keySet().stream()
                .anyMatch(name -> leadsToRows(type, name)
                        || (PropertyPaths.field(type, name) == null
                                && BeanUtils.getPropertyDescriptor(type, name) != null
                                && PayloadClasses.fields(type).stream()
                                        .anyMatch(field -> leadsToRows(type, field.getName()))));
    }

    static boolean leadsToRows(Class<?> type, String name) {
        Field field = PropertyPaths.field(type, name);
        PropertyDescriptor property = BeanUtils.getPropertyDescriptor(type, name);
        Method setter = property == null ? null : property.getWriteMethod();
        Type declared =
                setter != null ? setter.getGenericParameterTypes()[0] : field == null ? null : field.getGenericType();
        return declared != null
                && PayloadClasses.reaches(GenericTypeResolver.resolveType(declared, type), PayloadClasses::isRow);
    }

    /** Whether text was sent for the whole value, and nothing for its parts. */
    boolean isLeaf() {
        return path != null && children.isEmpty();
    }

    /** The text of each element, where the value is a collection. Spring splits a single text at its commas. */
    List<String> elements() {
        return texts.size() == 1 ? List.of(StringUtils.commaDelimitedListToStringArray(texts.get(0))) : texts;
    }

    void forEachLeaf(BiConsumer<String, SentFields> action) {
        if (path != null) {
            action.accept(path, this);
        }
        children.values().forEach(child -> child.forEachLeaf(action));
    }
}
