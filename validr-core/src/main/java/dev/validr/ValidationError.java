package dev.validr;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.validr.internal.message.ErrorData;
import dev.validr.internal.message.ErrorFormatter;
import dev.validr.internal.message.ErrorMessage;
import dev.validr.internal.message.Paths;
import dev.validr.internal.plan.NamedGetter;
import dev.validr.internal.reflect.GetterTarget;
import dev.validr.internal.value.Text;
import dev.validr.spi.Segment;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One validation error: what is wrong with a value, and where the value is located. It never contains the rejected
 * value. Jackson serializes it as an object with {@code field}, {@code pointer}, {@code code}, {@code message} and
 * {@code params}.
 */
public final class ValidationError {
    final ErrorData fault;
    private @Nullable List<Segment> named;

    ValidationError(ErrorData fault) {
        this.fault = fault;
    }

    /**
     * Creates an error on a field, for a problem that application code has found: {@code of(SignUp::email, "taken")}.
     */
    public static <T> ValidationError of(Getter<T, ?> field, String code) {
        return of(field, code, Map.of());
    }

    /**
     * Creates an error on a field, with parameters that are sent to the client and replace the placeholders in its
     * message.
     */
    public static <T> ValidationError of(Getter<T, ?> field, String code, Map<String, ?> params) {
        GetterTarget accessor = NamedGetter.accessor(field);
        return new ValidationError(new ErrorData(
                List.of(new Segment.Field(accessor.owner(), accessor.name())),
                ErrorMessage.of(code, params),
                ErrorFormatter.PLAIN));
    }

    /**
     * Returns a copy of this error with the given message. Placeholders such as {@code {min}} are replaced with the
     * error's parameters.
     */
    public ValidationError withMessage(String template) {
        return new ValidationError(fault.with(fault.phrase().relabel(null, Objects.requireNonNull(template))));
    }

    /** Returns the path of the value, such as {@code items[2].sku}, or an empty string for the payload itself. */
    public String field() {
        return Paths.field(named(), true);
    }

    /**
     * Returns the path of the value as a JSON Pointer, such as {@code /items/2/sku}. For a value inside a set, the
     * pointer ends at the set, because its elements have no index.
     */
    public String pointer() {
        return Paths.pointer(named());
    }

    /** Returns the stable, machine-readable error code, such as {@code length_min}. */
    public String code() {
        return fault.phrase().code();
    }

    /** Returns the parameters of the check that failed, such as its bounds or allowed values. */
    public Map<String, Object> params() {
        return fault.wording().params(fault.phrase(), fault.path());
    }

    /** Returns the message in English, regardless of the default locale. */
    public String message() {
        return message(Locale.ENGLISH);
    }

    /** Returns the message in the locale's language, or in English if there is no translation. */
    public String message(Locale locale) {
        return fault.wording().message(fault.phrase(), fault.path(), locale);
    }

    /**
     * Returns the message combined with the field's label, in the way that the language requires: "First name is
     * required".
     *
     * <p>The label is the application's message for the key {@code validr.label.<field>}, or else the field's name
     * split into words. No label is added to an error on the payload itself, or to a message that already has the
     * placeholder {@code {field}}.
     */
    public String fullMessage(Locale locale) {
        return fault.wording().fullMessage(fault.phrase(), fault.path(), locale);
    }

    private List<Segment> named() {
        if (fault.wording().names() == ErrorFormatter.JAVA_NAMES) {
            return fault.path();
        }
        List<Segment> known = named;
        if (known == null) {
            known = List.copyOf(fault.wording().name(fault.path())); // Immutable, so a race is harmless.
            named = known;
        }
        return known;
    }

    @JsonValue
    private Map<String, Object> json() {
        Locale locale = fault.wording().reader();
        return json(fault.wording().fullMessages() ? fullMessage(locale) : message(locale));
    }

    private Map<String, Object> json(String message) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("field", field());
        json.put("pointer", pointer());
        json.put("code", code());
        json.put("message", message);
        json.put("params", params());
        return json;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ValidationError error && json(message()).equals(error.json(error.message()));
    }

    @Override
    public int hashCode() {
        return Objects.hash(field(), code());
    }

    /**
     * Returns the field, the message and the code. Control characters are escaped, so that a key sent by a client
     * cannot forge a log line.
     */
    @Override
    public String toString() {
        String field = field();
        return Text.escapeControls((field.isEmpty() ? "" : field + ": ") + message() + " (" + code() + ")");
    }
}
