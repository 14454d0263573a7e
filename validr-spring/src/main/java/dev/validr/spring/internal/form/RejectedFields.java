package dev.validr.spring.internal.form;

import dev.validr.ValidationError;
import dev.validr.spi.Segment;
import dev.validr.spring.internal.parameter.PayloadParameter;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.bind.annotation.SessionAttributes;

/**
 * Where a handler runs for an invalid session form, Spring keeps the rejected values in the session. The next request
 * must not take them for stored data, which is not checked. So the session also keeps the fields that had errors, until
 * the form has passed. They are paths without indexes and keys, since a handler may reorder a list.
 */
public final class RejectedFields {
    private static final Pattern INDEX_OR_KEY = Pattern.compile("\\[[^\\]]*+]");

    private RejectedFields() {}

    /** The name of the session attribute with the rejected fields of a form; null if the form is not kept there. */
    public static @Nullable String attributeFor(PayloadParameter form, String name) {
        SessionAttributes kept = AnnotatedElementUtils.findMergedAnnotation(
                form.parameter().getContainingClass(), SessionAttributes.class);
        return kept != null
                        && (List.of(kept.names()).contains(name)
                                || Arrays.stream(kept.types()).anyMatch(form.rawType()::isAssignableFrom))
                ? RejectedFields.class.getName() + "." + name
                : null;
    }

    /** The value of that attribute; null if there are no errors. */
    public static String @Nullable [] of(List<ValidationError> errors) {
        String[] fields = errors.stream()
                .map(error -> INDEX_OR_KEY.matcher(error.field()).replaceAll(""))
                .distinct()
                .toArray(String[]::new);
        return fields.length == 0 ? null : fields;
    }

    /** The paths that lead to the fields in such a value, the form's own empty path among them. */
    public static Set<String> read(@Nullable Object attribute) {
        Set<String> paths = new HashSet<>();
        for (String field : attribute instanceof String[] fields ? fields : new String[0]) {
            paths.add("");
            for (int dot = field.indexOf('.'); dot >= 0; dot = field.indexOf('.', dot + 1)) {
                paths.add(field.substring(0, dot));
            }
        }
        return paths;
    }

    /** The path one step further, or null if no rejected value is under it. */
    static @Nullable String follow(Set<String> rejected, @Nullable String path, Segment step) {
        if (path == null || rejected.isEmpty()) {
            return null;
        }
        String next = step instanceof Segment.Field field
                ? (path.isEmpty() ? "" : path + ".") + FormNames.name(field.owner(), field.name())
                : path;
        return rejected.contains(next) ? next : null;
    }
}
