package dev.validr.benchmarks;

import am.ik.yavi.constraint.CharSequenceConstraint;
import dev.validr.formats.Formats;
import io.avaje.validation.adapter.ValidationAdapter;
import io.avaje.validation.adapter.ValidationContext;
import jakarta.validation.Configuration;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.commons.validator.routines.EmailValidator;
import org.apache.commons.validator.routines.InetAddressValidator;
import org.apache.commons.validator.routines.UrlValidator;

/** Each library's own test of a format, taken out of its engine where the library allows that. */
final class FormatChecks {
    static final Map<String, String> VALUES = Map.of(
            "email", "ada.lovelace@example.com",
            "url", "https://www.example.com/path/to/page?query=1",
            "ipv4", "192.168.100.42",
            "uuid", "0e984725-c51c-4bf4-9960-e1c80e27aba0");

    private FormatChecks() {}

    /** A check by its name in {@link FormatBenchmark}. */
    static Predicate<String> named(String name) {
        return switch (name) {
            case "email validr" -> Formats.email()::test;
            case "url validr" -> Formats.url()::test;
            case "ipv4 validr" -> Formats.ipv4()::test;
            case "uuid validr" -> Formats.uuid()::test;
            case "email commons" -> EmailValidator.getInstance()::isValid;
            case "url commons" -> UrlValidator.getInstance()::isValid;
            case "ipv4 commons" -> InetAddressValidator.getInstance()::isValidInet4Address;
            case "email yavi" -> yavi(CharSequenceConstraint::email);
            case "url yavi" -> yavi(CharSequenceConstraint::url);
            case "ipv4 yavi" -> yavi(CharSequenceConstraint::ipv4);
            case "uuid yavi" -> yavi(CharSequenceConstraint::uuid);
            case "email hibernate" -> hibernate("EmailValidator");
            case "url hibernate" -> hibernate("URLValidator");
            case "ipv4 hibernate" -> hibernate("IpAddressValidator");
            case "uuid hibernate" -> hibernate("UUIDValidator");
            case "email avaje" -> avajeEmail();
            default -> throw new IllegalArgumentException("No such check: " + name);
        };
    }

    private static Predicate<String> yavi(UnaryOperator<CharSequenceConstraint<String, String>> format) {
        return format.apply(new CharSequenceConstraint<>())
                .predicates()
                .getFirst()
                .predicate();
    }

    /** Lets the engine make and initialize its validators once, and keeps the one of this name. */
    @SuppressWarnings("unchecked") // They are all validators of text.
    private static Predicate<String> hibernate(String name) {
        Map<String, ConstraintValidator<?, ?>> made = new HashMap<>();
        Configuration<?> configuration =
                jakarta.validation.Validation.byDefaultProvider().configure();
        ConstraintValidatorFactory standard = configuration.getDefaultConstraintValidatorFactory();
        configuration.constraintValidatorFactory(new ConstraintValidatorFactory() {
            @Override
            public <T extends ConstraintValidator<?, ?>> T getInstance(Class<T> type) {
                T validator = standard.getInstance(type);
                made.put(type.getSimpleName(), validator);
                return validator;
            }

            @Override
            public void releaseInstance(ConstraintValidator<?, ?> validator) {}
        });
        configuration.buildValidatorFactory().getValidator().validate(new Constrained());
        var check = (ConstraintValidator<?, CharSequence>) Objects.requireNonNull(made.get(name));
        return text -> check.isValid(text, null);
    }

    static final class Constrained {
        @jakarta.validation.constraints.Email
        @org.hibernate.validator.constraints.URL
        @org.hibernate.validator.constraints.IpAddress(type = org.hibernate.validator.constraints.IpAddress.Type.IPv4)
        @org.hibernate.validator.constraints.UUID
        public String text = "";
    }

    /** Of these formats, Jakarta's annotations give avaje only this one. */
    private static Predicate<String> avajeEmail() {
        ValidationContext context =
                io.avaje.validation.Validator.builder().build().context();
        ValidationAdapter<String> check = context.adapter(
                jakarta.validation.constraints.Email.class,
                Map.of("message", "no", "_type", "String", "regexp", ".*", "flags", List.of()));
        return text -> {
            var request = context.request(null, List.of());
            check.validate(text, request, "email");
            return !request.hasViolations();
        };
    }
}
