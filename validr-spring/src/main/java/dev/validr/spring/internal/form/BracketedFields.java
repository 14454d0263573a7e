package dev.validr.spring.internal.form;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/**
 * jQuery and PHP send a list as {@code ids[]=1&ids[]=2}. For a constructor's parameter Spring binds only the first of
 * these, and beside {@code ids=3} none, so they are given to its binder under the plain name.
 */
public final class BracketedFields {
    private static final String BRACKETS = "[]";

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

    /** A single value keeps its name, since under the plain one Spring would split it at its commas. */
    private static @Nullable String plainName(String name, Map<String, ? extends List<?>> fields) {
        String plain = name.endsWith(BRACKETS) ? name.substring(0, name.length() - BRACKETS.length()) : null;
        return plain != null && (Objects.requireNonNull(fields.get(name)).size() > 1 || fields.containsKey(plain))
                ? plain
                : null;
    }
}
