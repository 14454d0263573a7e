package dev.validr.spring.internal.form;

import dev.validr.ValidationError;
import dev.validr.ValidationException;
import dev.validr.internal.integration.Bindings;
import dev.validr.internal.integration.ErrorParts;
import dev.validr.internal.integration.PayloadClasses;
import dev.validr.spi.Binding;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.Segment;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.beans.PropertyAccessException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.core.ResolvableType;
import org.springframework.util.StringUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/** Fills a {@code BindingResult} with validr's errors, under the message codes that Spring would give them. */
public final class BindingResultFiller {
    /** The failures to bind that are not about a value's type. */
    private static final Set<String> NO_MISMATCH = Set.of("required", "unknown_field");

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
        carryOver(type);
        errors.forEach(error -> result.addError(convert(error)));
    }

    /**
     * Adds the errors as Spring would have made them: in Java's names, and with {@code typeMismatch} for a value that
     * could not be converted.
     *
     * @param binding what was read, if that is still known
     */
    public void addAllAsSpring(
            List<ValidationError> errors, Type type, @Nullable Object payload, @Nullable Binding binding) {
        carryOver(ResolvableType.forType(type).toClass());
        Map<List<Segment>, BindingFailure> failures = new HashMap<>();
        if (binding != null) {
            binding.failures().forEach(failure -> failures.put(failure.path(), failure));
        }
        for (ValidationError error : errors) {
            ErrorParts.JavaField place = ErrorParts.javaField(error, type, payload);
            FieldError springs = bindersError(error.field());
            BindingFailure failure = failures.get(ErrorParts.pathOf(error));
            if (springs != null || place.field().isEmpty()) {
                result.addError(springs == null || isFromRefinedType(springs) ? convert(error) : springs);
            } else if (failure == null || binding == null) {
                boolean mismatch = binding == null && error.code().equals("type");
                String code = mismatch ? TypeMismatchException.ERROR_CODE : error.code();
                result.addError(ofField(error, place.field(), code, place.value(), mismatch));
            } else {
                boolean mismatch = !NO_MISMATCH.contains(error.code())
                        && ErrorParts.findCause(failure.cause(), ValidationException.class) == null;
                String code = mismatch ? TypeMismatchException.ERROR_CODE : error.code();
                result.addError(ofField(error, place.field(), code, Bindings.sentText(binding, failure), true));
            }
        }
    }

    private void carryOver(Class<?> type) {
        if (bound != null) {
            Arrays.stream(bound.getSuppressedFields()).forEach(result::recordSuppressedField);
            // With no object, a view shows the values that were to go into its constructor.
            if (result.getTarget() == null && bound.getTarget() == null) {
                for (Field field : PayloadClasses.fields(type)) {
                    result.recordFieldValue(field.getName(), field.getType(), bound.getFieldValue(field.getName()));
                }
            }
        }
    }

    private @Nullable FieldError bindersError(String field) {
        return bound == null || field.isEmpty() ? null : bound.getFieldError(field);
    }

    private static boolean isFromRefinedType(FieldError springs) {
        return springs.contains(PropertyAccessException.class)
                && ErrorParts.findCause(springs.unwrap(PropertyAccessException.class), ValidationException.class)
                        != null;
    }

    private OfField ofField(
            ValidationError error, String field, String code, @Nullable Object value, boolean unconverted) {
        return new OfField(
                result.getObjectName(),
                field,
                code,
                value,
                unconverted,
                codes(code, field),
                arguments(error, field),
                messages.apply(error));
    }

    private ObjectError convert(ValidationError error) {
        String field = error.field();
        FieldError springs = bindersError(field);
        if (field.isEmpty()) {
            String[] codes = StringUtils.concatenateStringArrays(
                    new String[] {"validr.global." + error.code()}, result.resolveMessageCodes(error.code()));
            return new ObjectError(result.getObjectName(), codes, null, messages.apply(error));
        } else if (springs == null) {
            return ofField(error, field, error.code(), value(field), false);
        } else if (!springs.contains(PropertyAccessException.class)) {
            // It is of the application's own BindingErrorProcessor, or for a field that the binder requires.
            return springs;
        }
        OfField converted = isFromRefinedType(springs)
                ? ofField(error, field, error.code(), springs.getRejectedValue(), true)
                : new OfField(
                        result.getObjectName(),
                        field,
                        springs.getCode(),
                        springs.getRejectedValue(),
                        true,
                        Objects.requireNonNull(springs.getCodes()),
                        springs.getArguments(),
                        messages.apply(error));
        converted.wrap(springs.unwrap(PropertyAccessException.class));
        return converted;
    }

    /** A shipped code of one word, such as "email", is likely to be the key of a label, so alone it is no message key. */
    private String[] codes(String code, String field) {
        String[] codes;
        try {
            codes = result.resolveMessageCodes(code, field);
        } catch (BeansException e) {
            codes = result.resolveMessageCodes(code); // The client's name for the field is not the bean's.
        }
        boolean isWord = !code.equals("required") && !code.contains("_") && ErrorParts.isShippedCode(code);
        return Arrays.stream(codes).filter(key -> !(isWord && key.equals(code))).toArray(String[]::new);
    }

    /** As for a Jakarta constraint: the field's label, then the params in the order of their names. */
    private Object[] arguments(ValidationError error, String field) {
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

        private final @Nullable String code;

        OfField(
                String object,
                String field,
                @Nullable String code,
                @Nullable Object value,
                boolean unconverted,
                String[] codes,
                Object @Nullable [] arguments,
                String message) {
            super(object, field, value, unconverted, codes, arguments, message);
            this.code = code;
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
