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

/** What is wrong with one value, and where it stands. It never holds the value. Jackson writes its five parts. */
public final class ValidationError {
    final ErrorData fault;
    private @Nullable List<Segment> named;

    ValidationError(ErrorData fault) {
        this.fault = fault;
    }

    /** An error that application code finds in a field: {@code of(SignUp::email, "taken")}. */
    public static <T> ValidationError of(Getter<T, ?> field, String code) {
        return of(field, code, Map.of());
    }

    /** An error in a field, with params for the client and for the slots of its message. */
    public static <T> ValidationError of(Getter<T, ?> field, String code, Map<String, ?> params) {
        GetterTarget accessor = NamedGetter.accessor(field);
        return new ValidationError(new ErrorData(
                List.of(new Segment.Field(accessor.owner(), accessor.name())),
                ErrorMessage.of(code, params),
                ErrorFormatter.PLAIN));
    }

    /** This error with other text, whose slots such as {@code {min}} are filled from the params. */
    public ValidationError withMessage(String template) {
        return new ValidationError(fault.with(fault.phrase().relabel(null, Objects.requireNonNull(template))));
    }

    /** Where the value stands, as {@code items[2].sku}; empty for the payload itself. */
    public String field() {
        return Paths.field(named(), true);
    }

    /** Where the value stands, as the JSON Pointer {@code /items/2/sku}; it ends at a set, which has no indexes. */
    public String pointer() {
        return Paths.pointer(named());
    }

    /** The stable name of what is wrong, such as {@code length_min}. */
    public String code() {
        return fault.phrase().code();
    }

    /** The bounds and choices of the check that failed. */
    public Map<String, Object> params() {
        return fault.wording().params(fault.phrase(), fault.path());
    }

    /** The message in English, whatever the JVM's locale. */
    public String message() {
        return message(Locale.ENGLISH);
    }

    /** The message in the locale's language, or else in English. */
    public String message(Locale locale) {
        return fault.wording().message(fault.phrase(), fault.path(), locale);
    }

    /**
     * The message with the field's label, joined as the language needs: "First name is required". The label is the
     * application's text {@code validr.label.<field>}, or else the field's name in words. An error on the payload itself
     * has no label, and a text with the slot {@code {field}} does not get it twice.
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

    /** The field, the message and the code, with control characters escaped so that a key cannot forge a log line. */
    @Override
    public String toString() {
        String field = field();
        return Text.escapeControls((field.isEmpty() ? "" : field + ": ") + message() + " (" + code() + ")");
    }
}
