package dev.validr.spring.internal.startup;

import dev.validr.Patch;
import dev.validr.internal.integration.DeclarationFindings;
import dev.validr.internal.integration.JsonBodies;
import dev.validr.internal.integration.PayloadClasses;
import dev.validr.spring.internal.parameter.PayloadParameter;
import java.util.List;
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
        return json == null ? List.of() : json.patchProblems(body.type());
    }

    /** What is wrong with a parameter that holds a patch in a way that cannot work, or null. */
    static @Nullable String mistake(HandlerMethod handler, PayloadParameter parameter) {
        if (parameter.isBody() && PayloadClasses.reaches(parameter.type(), Patch.class::equals)) {
            return handler + " has a Patch inside its body, where it cannot be read: make the Patch the whole"
                    + " body, or read each with JsonValidator.readPatch";
        }
        return null;
    }

    private static boolean isOnlyForPatch(HandlerMethod handler) {
        RequestMapping mapping = handler.getMethodAnnotation(RequestMapping.class);
        return mapping != null && List.of(mapping.method()).equals(List.of(RequestMethod.PATCH));
    }
}
