package dev.validr.spring.internal.startup;

import dev.validr.Patch;
import dev.validr.internal.integration.DeclarationFindings;
import dev.validr.internal.integration.JsonBodies;
import dev.validr.internal.integration.PayloadClasses;
import dev.validr.spring.internal.parameter.PayloadParameter;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.method.HandlerMethod;

/** Finds what is likely to be an oversight in a handler for partial updates. */
final class PatchRoutes {
    private PatchRoutes() {}

    /** The warnings about one validated body. Its type must be among the findings already. */
    static List<String> warnings(
            HandlerMethod handler, PayloadParameter body, DeclarationFindings findings, @Nullable JsonBodies json) {
        String type = body.rawType().getSimpleName();
        if (!body.isPatch()) {
            List<String> required = isOnlyForPatch(handler) ? findings.requiredFields(body.rawType()) : List.of();
            return required.isEmpty()
                    ? List.of()
                    : List.of(handler + " validates a whole " + type + ", so a PATCH that leaves out " + required
                            + " is refused: take a Patch<" + type + "> and apply it to the stored value, or mark the"
                            + " parameter @Unvalidated");
        }
        List<String> warnings = new ArrayList<>(json == null ? List.of() : json.patchProblems(body.type()));
        if (body.hints() == null) {
            PayloadClasses.reachableFrom(body.type()).stream()
                    .flatMap(PatchRoutes::constrainedMembers)
                    .findFirst()
                    .ifPresent(member -> warnings.add(handler + " does not run the Jakarta constraint on " + member
                            + ": write @Valid before its Patch<" + type + ">"));
        }
        return warnings;
    }

    /** What is wrong with a parameter that holds a patch in a way that cannot work, or null. */
    static @Nullable String mistake(HandlerMethod handler, PayloadParameter parameter) {
        if (parameter.isBody() && PayloadClasses.reaches(parameter.type(), Patch.class::equals)) {
            return handler + " has a Patch inside its body, where it cannot be read: make the Patch the whole"
                    + " body, or read each with JsonValidator.readPatch";
        }
        boolean validInside = parameter.isPatch()
                && parameter.parameter().getParameter().getAnnotatedType() instanceof AnnotatedParameterizedType patch
                && Arrays.stream(patch.getAnnotatedActualTypeArguments()[0].getAnnotations())
                        .anyMatch(mark -> mark.annotationType().getName().equals("jakarta.validation.Valid"));
        return validInside
                ? handler + " has Patch<@Valid T>, which Bean Validation cannot unwrap: write @Valid Patch<T>"
                : null;
    }

    private static boolean isOnlyForPatch(HandlerMethod handler) {
        RequestMapping mapping = handler.getMethodAnnotation(RequestMapping.class);
        return mapping != null && List.of(mapping.method()).equals(List.of(RequestMethod.PATCH));
    }

    private static Stream<String> constrainedMembers(Class<?> type) {
        if (PayloadClasses.isOpaque(type)) {
            return Stream.empty();
        }
        return Stream.of(
                        Stream.of(type).filter(PatchRoutes::isConstrained).map(Class::getName),
                        PayloadClasses.fields(type).stream()
                                .filter(PatchRoutes::isConstrained)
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
