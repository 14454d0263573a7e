package dev.validr.spring;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/** Configuration properties under {@code validr.*}. */
@ConfigurationProperties("validr")
final class ValidrProperties {
    /** Maximum number of errors to report. Beyond it, validation stops and adds a final too_many_errors error. */
    private final int maxErrors;

    /** Maximum nesting depth of objects and arrays. */
    private final int maxDepth;

    /** Maximum size of a request body or multipart part that is read for a validated parameter. */
    private final DataSize maxBodySize;

    /** Maximum number of values in a JSON body. Defaults to two million for each 10MB of max-body-size. */
    private final @Nullable Integer maxValues;

    /**
     * Whether to accept input that Jackson or the data binder converts by guessing, such as a number read as an enum's
     * ordinal.
     */
    private final boolean lenientBinding;

    /** Whether to compile constant rules and modifiers for classes that are validated often. Affects only speed. */
    private final boolean compile;

    /** What to do when a mistake in a rule, a modifier or a handler method is found at start-up. */
    private final StartupCheckMode startupCheck;

    /**
     * Whether validr also handles a body or form annotated with @Valid or @Validated when its class has no validr rules
     * or modifiers.
     */
    private final boolean includeJakarta;

    /** Entry points at which payloads are cleaned and validated. */
    private final EntryPoints entryPoints;

    private final Errors errors;

    ValidrProperties(
            @DefaultValue("100") int maxErrors,
            @DefaultValue("200") int maxDepth,
            @DefaultValue("10MB") DataSize maxBodySize,
            @Nullable Integer maxValues,
            @DefaultValue("false") boolean lenientBinding,
            @DefaultValue("true") boolean compile,
            @DefaultValue("log") StartupCheckMode startupCheck,
            @DefaultValue("false") boolean includeJakarta,
            @DefaultValue("web") EntryPoints entryPoints,
            @DefaultValue Errors errors) {
        this.maxValues = maxValues;
        this.lenientBinding = lenientBinding;
        this.startupCheck = startupCheck;
        this.includeJakarta = includeJakarta;
        this.entryPoints = entryPoints;
        this.compile = compile;
        this.maxErrors = maxErrors;
        this.maxDepth = maxDepth;
        this.maxBodySize = maxBodySize;
        this.errors = errors;
    }

    public int getMaxErrors() {
        return maxErrors;
    }

    public int getMaxDepth() {
        return maxDepth;
    }

    public DataSize getMaxBodySize() {
        return maxBodySize;
    }

    public @Nullable Integer getMaxValues() {
        return maxValues;
    }

    public boolean isLenientBinding() {
        return lenientBinding;
    }

    public boolean isCompile() {
        return compile;
    }

    public StartupCheckMode getStartupCheck() {
        return startupCheck;
    }

    public boolean isIncludeJakarta() {
        return includeJakarta;
    }

    public EntryPoints getEntryPoints() {
        return entryPoints;
    }

    public Errors getErrors() {
        return errors;
    }

    /** Properties of the response to an invalid request. */
    public static final class Errors {
        /** HTTP status of the response to an invalid payload, from 400 to 499. */
        private final int status;

        /** Format of the error response. */
        private final Shape format;

        /** Whether Spring's own input errors, such as a missing parameter, also use validr's error response. */
        private final boolean includeSpring;

        /** Whether each message includes its field's label, as in "First name is required". */
        private final boolean fullMessages;

        Errors(
                @DefaultValue("422") int status,
                @DefaultValue("problem") Shape format,
                @DefaultValue("false") boolean includeSpring,
                @DefaultValue("false") boolean fullMessages) {
            if (status < 400 || status > 499) {
                throw new IllegalArgumentException(
                        "validr.errors.status must be between 400 and 499, but is " + status);
            }
            if (includeSpring && format == Shape.SPRING) {
                throw new IllegalArgumentException(
                        "validr.errors.include-spring=true reports Spring's errors in validr's format, and"
                                + " validr.errors.format=spring reports validr's errors in Spring's: remove one of them");
            }
            this.status = status;
            this.format = format;
            this.includeSpring = includeSpring;
            this.fullMessages = fullMessages;
        }

        public boolean isFullMessages() {
            return fullMessages;
        }

        public boolean isIncludeSpring() {
            return includeSpring;
        }

        public int getStatus() {
            return status;
        }

        public Shape getFormat() {
            return format;
        }
    }

    /** Formats of the error response. */
    public enum Shape {
        /** An RFC 9457 problem detail with a list of errors. */
        PROBLEM,
        /** Error codes grouped by field, in the format of the Rust crate validr. */
        BY_FIELD,
        /** Throw Spring's own exceptions, for the application's exception handlers to handle. */
        SPRING
    }

    /** Entry points at which payloads are cleaned and validated. */
    enum EntryPoints {
        /**
         * Spring MVC and WebFlux only. A warning is logged at start-up for each payload that arrives in another way.
         */
        WEB,
        /** Also GraphQL, message listeners, AI tools, Spring Data REST and configuration properties. */
        ALL
    }

    /** What to do when a mistake is found at start-up. */
    enum StartupCheckMode {
        /** Log the mistake as an error. */
        LOG,
        /** Fail the application's start-up. */
        FAIL
    }
}
