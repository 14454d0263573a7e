package dev.validr.spring.internal.form;

import dev.validr.spi.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.util.NumberUtils;
import org.springframework.util.ObjectUtils;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;

/** Refuses the text that Spring reads as a number by guessing: {@code 1 2} as 12, {@code 0x10} as 16, {@code 2f} as 2. */
final class FormNumbers {
    private static final Pattern PLAIN =
            Pattern.compile("[+-]?+(?:\\p{Nd}++(?:\\.\\d*+)?+|\\.\\d++)(?:[eE][+-]?+\\d++)?+|NaN");

    /** Too short to overflow even a float. */
    private static final Pattern SHORT = Pattern.compile("-?\\d{1,30}(\\.\\d*)?");

    private FormNumbers() {}

    /** Whether the number is what Spring's plain conversion makes of text that is not plain. */
    static boolean isGuessed(String text, @Nullable Object value) {
        if (!(value instanceof Number number)
                || text.isBlank()
                || (PLAIN.matcher(text.strip()).matches() && !Double.isInfinite(overflow(number)))) {
            return false;
        }
        try {
            return NumberUtils.parseNumber(text, number.getClass()).equals(number);
        } catch (IllegalArgumentException e) {
            return false; // The application's own converter has read it.
        }
    }

    private static double overflow(Number number) {
        return number instanceof Double || number instanceof Float ? number.doubleValue() : 0;
    }

    /** Notes each such field as the binder notes any that it cannot convert. */
    static void refuseGuesses(SentFields sent, Object target, WebDataBinder binder, BindingResult bound) {
        sent.forEachLeaf((path, field) -> {
            Object value = field.texts.isEmpty() ? null : PropertyPaths.valueAt(path, target);
            List<?> values = value instanceof Collection<?> many
                    ? new ArrayList<>(many)
                    : ObjectUtils.isArray(value)
                            ? Arrays.asList(ObjectUtils.toObjectArray(value))
                            : Collections.singletonList(value);
            List<String> texts =
                    value instanceof Collection<?> || ObjectUtils.isArray(value) ? field.elements() : field.texts;
            for (int i = 0; i < texts.size() && !values.isEmpty() && !bound.hasFieldErrors(path); i++) {
                String text = texts.get(i);
                Object number = SHORT.matcher(text).matches()
                        ? null
                        : values.stream()
                                .filter(candidate -> isGuessed(text, candidate))
                                .findFirst()
                                .orElse(null);
                if (number != null
                        && binder.findCustomEditor(number.getClass(), path) == null
                        && !hasFormat(path, target)) {
                    TypeMismatchException mismatch = new TypeMismatchException(text, number.getClass());
                    mismatch.initPropertyName(path);
                    binder.getBindingErrorProcessor().processPropertyAccessException(mismatch, bound);
                }
            }
        });
    }

    private static boolean hasFormat(String path, Object target) {
        return PropertyPaths.parse(path, target).stream()
                .flatMap(step -> Stream.ofNullable(
                        step instanceof Segment.Field field ? PropertyPaths.field(field.owner(), field.name()) : null))
                .anyMatch(field -> field.isAnnotationPresent(NumberFormat.class));
    }
}
