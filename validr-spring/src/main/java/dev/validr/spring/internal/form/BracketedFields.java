package dev.validr.spring.internal.form;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/**
 * jQuery and PHP send a list as {@code ids[]=1&ids[]=2}. For a constructor's parameter Spring binds only the first of
 * these, and beside {@code ids=3} none, so they are given to its binder under the plain name.
 */
public final class BracketedFields {
    private static final String BRACKETS = "[]";
    private static final Pattern INDEXED = Pattern.compile("(\\w++)\\[\\d++]");

    private BracketedFields() {}

    /** Whether Spring would lose one of these values. */
    public static boolean areIn(Map<String, ? extends List<?>> fields) {
        return fields.keySet().stream().anyMatch(name -> plainName(name, fields) != null);
    }

    /** The fields, with each such list under its plain name. */
    public static <V> MultiValueMap<String, V> renamed(Map<String, List<V>> fields) {
        MultiValueMap<String, V> renamed = new LinkedMultiValueMap<>();
        fields.forEach(
                (name, values) -> renamed.addAll(Objects.requireNonNullElse(plainName(name, fields), name), values));
        return renamed;
    }

    /**
     * The files under the names that a constructor's parameters have. Spring looks among files for neither {@code more[]}
     * nor {@code more[0]}.
     */
    public static <V> MultiValueMap<String, V> ofFiles(Map<String, List<V>> files, Class<?> form) {
        MultiValueMap<String, V> renamed = new LinkedMultiValueMap<>();
        files.keySet().stream()
                .sorted(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
                .forEach(name -> {
                    Matcher indexed = INDEXED.matcher(name);
                    Field field = indexed.matches() ? PropertyPaths.field(form, indexed.group(1)) : null;
                    boolean isList = field != null
                            && (Collection.class.isAssignableFrom(field.getType())
                                    || field.getType().isArray());
                    boolean plain = name.endsWith(BRACKETS) || (isList && form.isRecord());
                    renamed.computeIfAbsent(
                                    plain ? name.substring(0, name.lastIndexOf('[')) : name, key -> new ArrayList<>())
                            .addAll(Objects.requireNonNull(files.get(name)));
                });
        return renamed;
    }

    /** A single value keeps its name, since under the plain one Spring would split it at its commas. */
    private static @Nullable String plainName(String name, Map<String, ? extends List<?>> fields) {
        String plain = name.endsWith(BRACKETS) ? name.substring(0, name.length() - BRACKETS.length()) : null;
        return plain != null && (Objects.requireNonNull(fields.get(name)).size() > 1 || fields.containsKey(plain))
                ? plain
                : null;
    }
}
