package dev.validr.spring.internal.parameter;

import dev.validr.Unvalidated;
import dev.validr.internal.integration.CoreEngine;
import dev.validr.internal.integration.PayloadClasses;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.MatrixVariable;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;

/** Tells which parameters are validr's, and by which way their values arrive. */
public final class ParameterCoverage {
    private static final List<Class<? extends Annotation>> NAMED = List.of(
            PathVariable.class, RequestParam.class, RequestHeader.class, CookieValue.class, MatrixVariable.class);

    public enum Way {
        BODY,
        FORM,
        /** A path variable, a request parameter, a header or a cookie. */
        NAMED,
        /** A resolver of the application's, of which validr cannot know whether it gives input or stored data. */
        UNKNOWN
    }

    /** If it is not certain, the declarations lead to no rules, but a subclass that turns up may have some. */
    public record Plan(PayloadParameter payload, Way way, boolean certain) {
        /** Whether bad input gets validr's answer, and not the handler's. */
        public boolean isAnswered() {
            return isValidated() && !payload.handlesErrors();
        }

        public boolean isValidated() {
            return certain && way != Way.UNKNOWN;
        }

        /** Whether it is a body that is always of some subclass, which may have rules. */
        public boolean isAbstractBody() {
            return way == Way.BODY
                    && java.lang.reflect.Modifier.isAbstract(payload.rawType().getModifiers())
                    && !PayloadClasses.isOpaque(payload.rawType());
        }
    }

    private final CoreEngine engine;
    private final boolean includesJakarta;
    private final Function<Class<?>, List<Class<?>>> subtypes;

    /** The function gives the subtypes that the application's mapper knows for a class. */
    public ParameterCoverage(CoreEngine engine, Function<Class<?>, List<Class<?>>> subtypes, boolean includesJakarta) {
        this.includesJakarta = includesJakarta;
        this.engine = engine;
        this.subtypes = subtypes;
    }

    /** Null for a parameter that is left to Spring. The fallback gives the way of one that no annotation tells. */
    public @Nullable Plan plan(MethodParameter parameter, Function<PayloadParameter, @Nullable Way> fallback) {
        PayloadParameter payload = PayloadParameter.of(parameter);
        if (includesJakarta && asksForJakarta(payload)) {
            Way way = declaredWay(payload);
            way = way == null ? fallback.apply(payload) : way;
            if (way == Way.BODY || way == Way.FORM) {
                return new Plan(payload.withValid(), way, true);
            }
        }
        if (payload.has(Unvalidated.class)
                || !(payload.takesResult() || payload.isPatch() || engine.couldHaveRules(payload.type()))) {
            return null;
        }
        Way way = declaredWay(payload);
        way = way == null ? fallback.apply(payload) : way;
        if (way == null || (way == Way.NAMED && payload.takesResult())) {
            return null;
        }
        boolean certain = payload.takesResult() || payload.isPatch() || declaresRules(payload.type(), way);
        return certain || way == Way.BODY || way == Way.FORM ? new Plan(payload, way, certain) : null;
    }

    /** Text, bytes, files and JSON trees have no constraints inside, although generated code marks them too. */
    private static boolean asksForJakarta(PayloadParameter payload) {
        return (payload.hints() != null || ValidationHints.marksElements(payload.parameter()))
                && !payload.has(Unvalidated.class)
                && PayloadClasses.reaches(payload.type(), type -> !PayloadClasses.isOpaque(type));
    }

    /** Whether {@code validr.include-jakarta} is off, and would make a payload of a parameter. */
    public boolean wouldIncludeForJakarta(MethodParameter parameter) {
        return !includesJakarta && !isNamed(parameter) && asksForJakarta(PayloadParameter.of(parameter));
    }

    private boolean declaresRules(Type type, Way way) {
        return engine.declaresRules(type) || (way == Way.BODY && engine.declaresRules(type, subtypes));
    }

    /** Whether a parameter is a payload by {@code validr.include-jakarta} alone. */
    public boolean hasOnlyJakarta(Plan plan) {
        PayloadParameter payload = plan.payload();
        return !payload.takesResult() && !payload.isPatch() && !declaresRules(payload.type(), plan.way());
    }

    /** Whether the model has an object with rules for a form whose declared type has none. */
    public boolean hasRules(@Nullable Object attribute) {
        Object value = PayloadClasses.content(attribute);
        return value != null && engine.declaresRules(value.getClass());
    }

    public List<Class<?>> subtypes(Class<?> type) {
        return subtypes.apply(type);
    }

    private static @Nullable Way declaredWay(PayloadParameter payload) {
        if (payload.isBody()) {
            return Way.BODY;
        }
        return payload.has(ModelAttribute.class) ? Way.FORM : isNamed(payload.parameter()) ? Way.NAMED : null;
    }

    static boolean isNamed(MethodParameter parameter) {
        return NAMED.stream().anyMatch(parameter::hasParameterAnnotation);
    }

    /** The name of a parameter that comes by {@link Way#NAMED}. */
    public static String nameOf(PayloadParameter payload) {
        MergedAnnotations annotations =
                MergedAnnotations.from(payload.parameter().getParameterAnnotations());
        return payload.name(NAMED.stream()
                .filter(annotations::isPresent)
                .map(kind -> annotations.get(kind).getString("name"))
                .findFirst()
                .orElse(""));
    }
}
