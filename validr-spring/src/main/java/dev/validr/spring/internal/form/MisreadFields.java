package dev.validr.spring.internal.form;

import dev.validr.internal.integration.PayloadClasses;
import dev.validr.spi.Segment;
import java.lang.reflect.Field;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.TypeMismatchException;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.util.ClassUtils;
import org.springframework.util.ObjectUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.web.bind.WebDataBinder;

/** Finds the fields of a form that Spring's binder has read by guessing, and notes each as one that it could not convert. */
final class MisreadFields {
    private MisreadFields() {}

    static void refuse(
            SentFields sent, Set<String> repeatedFiles, Object target, WebDataBinder binder, BindingResult bound) {
        Set<String> failed =
                bound.getFieldErrors().stream().map(FieldError::getField).collect(Collectors.toSet());
        sent.forEachLeaf((path, field) -> {
            TypeMismatchException mismatch = failed.contains(path)
                    ? null
                    : repeatedFiles.contains(path)
                            ? ofFiles(PropertyPaths.valueAt(path, target))
                            : field.texts.isEmpty() ? null : mismatch(path, field, target);
            if (mismatch != null && binder.findCustomEditor(mismatch.getRequiredType(), path) == null) {
                mismatch.initPropertyName(path);
                binder.getBindingErrorProcessor().processPropertyAccessException(mismatch, bound);
            }
        });
    }

    /** A field that holds one file takes the first of several. */
    private static @Nullable TypeMismatchException ofFiles(@Nullable Object value) {
        return value != null && PayloadClasses.isUpload(value.getClass())
                ? new TypeMismatchException("", value.getClass())
                : null;
    }

    private static @Nullable TypeMismatchException mismatch(String path, SentFields sent, Object target) {
        List<Field> fields = PropertyPaths.parse(path, target).stream()
                .flatMap(step -> Stream.ofNullable(
                        step instanceof Segment.Field field ? PropertyPaths.field(field.owner(), field.name()) : null))
                .toList();
        Field field = fields.isEmpty() ? null : fields.get(fields.size() - 1);
        Object value = PropertyPaths.valueAt(path, target);
        if (value instanceof Collection<?> many) {
            return among(sent.elements(), many, field);
        } else if (ObjectUtils.isArray(value)) {
            return among(sent.elements(), Arrays.asList(ObjectUtils.toObjectArray(value)), field);
        }
        Class<?> type = value != null ? value.getClass() : field == null ? String.class : field.getType();
        return takesOnlyTheFirst(type) && Set.copyOf(sent.texts).size() > 1
                ? new TypeMismatchException(String.join(",", sent.texts), type)
                : among(sent.texts, Collections.singleton(value), field);
    }

    /** Spring joins repeated text. A checkbox is often followed by a hidden "false", which is meant to be dropped. */
    private static boolean takesOnlyTheFirst(Class<?> type) {
        return type != String.class
                && ClassUtils.resolvePrimitiveIfNecessary(type) != Boolean.class
                && (BeanUtils.isSimpleValueType(type) || PayloadClasses.isRow(type) || PayloadClasses.isRefined(type));
    }

    private static @Nullable TypeMismatchException among(
            List<String> texts, Collection<?> values, @Nullable Field field) {
        Iterator<String> sent = texts.iterator();
        for (Object value : values.size() == texts.size() && !(values.size() > 1 && values instanceof Set<?>)
                ? values
                : List.of()) {
            String text = sent.next();
            if (value != null && isMisread(text, value, field)) {
                return new TypeMismatchException(text, value.getClass());
            }
        }
        return amongNumbers(texts, values, field);
    }

    private static boolean isMisread(String text, Object value, @Nullable Field field) {
        if (value instanceof UUID) { // The JDK pads short groups, so that 1-1-1-1-1 is one.
            return text.indexOf('-') >= 0 && !text.strip().equalsIgnoreCase(value.toString());
        } else if (value instanceof TemporalAccessor time) {
            return FormDates.hasMovedDay(text, time);
        }
        DateTimeFormat format = field == null || !(value instanceof Date || value instanceof Calendar)
                ? null
                : AnnotatedElementUtils.findMergedAnnotation(field, DateTimeFormat.class);
        return format != null && FormDates.hasRest(text, format, LocaleContextHolder.getLocale());
    }

    private static @Nullable TypeMismatchException amongNumbers(
            List<String> texts, Collection<?> values, @Nullable Field field) {
        Set<Number> numbers = new HashSet<>();
        values.stream().filter(Number.class::isInstance).forEach(value -> numbers.add((Number) value));
        if (numbers.isEmpty()) {
            return null;
        }
        Class<? extends Number> type = numbers.iterator().next().getClass();
        NumberFormat format =
                field == null ? null : AnnotatedElementUtils.findMergedAnnotation(field, NumberFormat.class);
        return texts.stream()
                .filter(text -> format == null
                        ? FormNumbers.isGuessed(text, type, numbers::contains)
                        : FormNumbers.isMisread(text, type, format, LocaleContextHolder.getLocale()))
                .findFirst()
                .map(text -> new TypeMismatchException(text, type))
                .orElse(null);
    }
}
