package dev.validr.spring;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/** The settings under {@code validr.*}. */
@ConfigurationProperties("validr")
final class ValidrProperties {
    /** How many errors are reported before one last too_many_errors ends the work. */
    private final int maxErrors;

    /** How deep objects and arrays may nest. */
    private final int maxDepth;

    /** The largest body or part that is read for a validated parameter. */
    private final DataSize maxBodySize;

    /** How many values a JSON body may hold. By default two million for each 10MB of max-body-size. */
    private final @Nullable Integer maxValues;

    /** Whether to accept what Jackson or the data binder reads by guessing, such as an enum by its position. */
    private final boolean lenientBinding;

    /** Whether a class that is validated often has its constant lists compiled. */
    private final boolean compile;

    /** What bad use does that is found at start-up. */
    private final StartupCheckMode startupCheck;

    /** Whether a body or a form with @Valid or @Validated is a payload even if its class has no rules of validr's. */
    private final boolean includeJakarta;

    /** Where payloads are cleaned and checked. */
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

    /** The answer to an invalid request. */
    public static final class Errors {
        /** The status of the answer to an invalid payload. */
        private final int status;

        /** The shape of the answer's body. */
        private final Shape format;

        /** Whether Spring's own refusals of input, such as a missing parameter, get the same answer. */
        private final boolean includeSpring;

        /** Whether each message starts with its field's label, as in "First name is required". */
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
                throw new IllegalArgumentException("validr.errors.include-spring=true reports Spring's errors in validr's format, and" + " validr.errors.format=spring reports validr's errors in Spring's: remove one of them");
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

    /** The shapes of an answer. */
    public enum Shape {
        /** A problem by RFC 9457, with a list of errors. */
        PROBLEM,
        /** The codes of each field, as the Rust crate validr writes them. */
        BY_FIELD,
        /** Spring's own exceptions, which the application's exception handlers answer. */
        SPRING
    }

    /** Where payloads are cleaned and checked. */
    enum EntryPoints {
        /** In Spring MVC and WebFlux. Start-up warns of each payload that arrives in another way. */
        WEB,
        /** Also in GraphQL, message listeners, AI tools, Spring Data REST and configuration properties. */
        ALL
    }

    /** What bad use does that is found at start-up. */
    enum StartupCheckMode {
        /** It is logged as an error. */
        LOG,
        /** It stops the start. */
        FAIL
    }
}
