package dev.validr.spring.internal.startup;

import dev.validr.ValidationResult;
import dev.validr.internal.integration.PayloadClasses;
import dev.validr.spring.internal.parameter.PayloadParameter;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.web.method.HandlerMethod;

/** Finds Jakarta constraints that will not run, because Bean Validation cannot look into one of validr's types. */
final class SkippedConstraints {
    private SkippedConstraints() {}

    /** A {@code @Valid} that is written inside such a type, where it has no effect or makes Bean Validation throw. */
    static Optional<String> mistake(HandlerMethod handler, PayloadParameter parameter) {
        String wrapper = parameter.isPatch() ? "Patch" : parameter.takesResult() ? "ValidationResult" : null;
        return wrapper != null
                        && hasValidInside(parameter.parameter().getParameter().getAnnotatedType())
                ? Optional.of(handler + " has " + wrapper
                        + "<@Valid T>, which Bean Validation cannot unwrap: write @Valid " + wrapper + "<T>")
                : Optional.empty();
    }

    /** The warning for a validated body, if it needs one. */
    static Optional<String> warning(HandlerMethod handler, PayloadParameter body) {
        String start = handler + " does not run the Jakarta constraint on ";
        if (body.hints() == null) {
            return firstConstraint(body.type())
                    .filter(member -> body.isPatch())
                    .map(member -> start + member + ": write @Valid before its Patch<"
                            + body.rawType().getSimpleName() + ">");
        }
        return Stream.concat(
                        Stream.of(body.type()),
                        PayloadClasses.reachableFrom(body.type()).stream()
                                .filter(type -> !PayloadClasses.isOpaque(type))
                                .flatMap(type -> PayloadClasses.fields(type).stream())
                                .map(Field::getGenericType))
                .flatMap(SkippedConstraints::insideResults)
                .flatMap(content -> firstConstraint(content).stream())
                .findFirst()
                .map(member -> start + member + ", since Bean Validation cannot look into a ValidationResult inside a"
                        + " payload: make the constraint one of validr's rules");
    }

    private static boolean hasValidInside(AnnotatedType type) {
        return type instanceof AnnotatedParameterizedType generic
                && Arrays.stream(generic.getAnnotatedActualTypeArguments())
                        .anyMatch(argument -> hasValidInside(argument)
                                || Arrays.stream(argument.getAnnotations())
                                        .anyMatch(mark ->
                                                mark.annotationType().getName().equals("jakarta.validation.Valid")));
    }

    private static Stream<Type> insideResults(Type type) {
        if (!(type instanceof ParameterizedType generic)) {
            return Stream.empty();
        }
        Stream<Type> arguments = Arrays.stream(generic.getActualTypeArguments());
        return generic.getRawType() == ValidationResult.class
                ? arguments
                : arguments.flatMap(SkippedConstraints::insideResults);
    }

    private static Optional<String> firstConstraint(Type type) {
        return PayloadClasses.reachableFrom(type).stream()
                .flatMap(SkippedConstraints::constrainedMembers)
                .findFirst();
    }

    private static Stream<String> constrainedMembers(Class<?> type) {
        if (PayloadClasses.isOpaque(type)) {
            return Stream.empty();
        }
        return Stream.of(
                        Stream.of(type)
                                .filter(SkippedConstraints::isConstrained)
                                .map(Class::getName),
                        PayloadClasses.fields(type).stream()
                                .filter(SkippedConstraints::isConstrained)
                                .map(field -> type.getName() + "." + field.getName()),
                        Arrays.stream(type.getMethods())
                                .filter(method -> method.getParameterCount() == 0 && isConstrained(method))
                                .map(method -> type.getName() + "." + method.getName() + "()"))
                .flatMap(members -> members);
    }

    /** By name, since Bean Validation may be missing. */
    private static boolean isConstrained(AnnotatedElement member) {
        return Arrays.stream(member.getAnnotations())
                .flatMap(mark -> Arrays.stream(mark.annotationType().getAnnotations()))
                .anyMatch(meta -> meta.annotationType().getName().equals("jakarta.validation.Constraint"));
    }
}
