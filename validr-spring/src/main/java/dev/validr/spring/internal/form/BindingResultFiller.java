package dev.validr.spring.internal.form;

import dev.validr.ValidationError;
import dev.validr.ValidationException;
import dev.validr.internal.integration.ErrorParts;
import dev.validr.internal.integration.PayloadClasses;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.beans.PropertyAccessException;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.util.StringUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/** Fills a {@code BindingResult} with validr's errors, under the message codes that Spring would give them. */
public final class BindingResultFiller {
    private final BindingResult result;
    private final @Nullable BindingResult bound;
    private final Function<ValidationError, String> messages;

    /** What the form's own binder has noted is carried over. */
    public BindingResultFiller(
            BindingResult result, @Nullable BindingResult bound, Function<ValidationError, String> messages) {
        this.result = result;
        this.bound = bound;
        this.messages = messages;
    }

    public void addAll(List<ValidationError> errors, Class<?> type) {
        if (bound != null) {
            Arrays.stream(bound.getSuppressedFields()).forEach(result::recordSuppressedField);
            // With no object, a view shows the values that were to go into its constructor.
            if (result.getTarget() == null && bound.getTarget() == null) {
                for (Field field : PayloadClasses.fields(type)) {
                    result.recordFieldValue(field.getName(), field.getType(), bound.getFieldValue(field.getName()));
                }
            }
        }
        errors.forEach(error -> result.addError(convert(error)));
    }

    private ObjectError convert(ValidationError error) {
        String field = error.field();
        FieldError springs = bound == null || field.isEmpty() ? null : bound.getFieldError(field);
        if (field.isEmpty()) {
            String[] codes = StringUtils.concatenateStringArrays(
                    new String[] {"validr.global." + error.code()}, result.resolveMessageCodes(error.code()));
            return new ObjectError(result.getObjectName(), codes, null, messages.apply(error));
        } else if (springs == null) {
            return new OfField(
                    result.getObjectName(),
                    error,
                    value(field),
                    false,
                    codes(error),
                    arguments(error),
                    messages.apply(error));
        } else if (!springs.contains(PropertyAccessException.class)) {
            return springs; // It is of the application's own BindingErrorProcessor, or for a field that the binder
            // requires.
        }
        boolean refined =
                ErrorParts.findCause(springs.unwrap(PropertyAccessException.class), ValidationException.class) != null;
        OfField converted = new OfField(
                result.getObjectName(),
                error,
                springs.getRejectedValue(),
                true,
                refined ? codes(error) : Objects.requireNonNull(springs.getCodes()),
                refined ? arguments(error) : springs.getArguments(),
                messages.apply(error));
        converted.code = refined ? error.code() : springs.getCode();
        converted.wrap(springs.unwrap(PropertyAccessException.class));
        return converted;
    }

    /** A shipped code of one word, such as "email", is likely to be the key of a label, so alone it is no message key. */
    private String[] codes(ValidationError error) {
        String code = error.code();
        String[] codes;
        try {
            codes = result.resolveMessageCodes(code, error.field());
        } catch (BeansException e) {
            codes = result.resolveMessageCodes(code); // The client's name for the field is not the bean's.
        }
        boolean isWord = !code.equals("required") && !code.contains("_") && ErrorParts.isShippedCode(code);
        return Arrays.stream(codes).filter(key -> !(isWord && key.equals(code))).toArray(String[]::new);
    }

    /** As for a Jakarta constraint: the field's label, then the params in the order of their names. */
    private Object[] arguments(ValidationError error) {
        String field = error.field();
        Object label =
                new DefaultMessageSourceResolvable(new String[] {result.getObjectName() + "." + field, field}, field);
        return Stream.concat(Stream.of(label), new TreeMap<>(error.params()).values().stream())
                .toArray();
    }

    private @Nullable Object value(String field) {
        try {
            return result.getRawFieldValue(field);
        } catch (BeansException e) {
            return null;
        }
    }

    /** A view takes a field's value from its error, so the value is here, but not in the text that gets logged. */
    private static final class OfField extends FieldError {
        private static final long serialVersionUID = 1L;

        @Nullable
        String code;

        OfField(
                String object,
                ValidationError error,
                @Nullable Object value,
                boolean unconverted,
                String[] codes,
                Object @Nullable [] arguments,
                String message) {
            super(object, error.field(), value, unconverted, codes, arguments, message);
            this.code = error.code();
        }

        @Override
        public @Nullable String getCode() {
            return code;
        }

        @Override
        public boolean shouldRenderDefaultMessage() {
            return false;
        }

        @Override
        public String toString() {
            return "Field error in object '" + getObjectName() + "' on field '" + getField() + "': " + code;
        }
    }
}
