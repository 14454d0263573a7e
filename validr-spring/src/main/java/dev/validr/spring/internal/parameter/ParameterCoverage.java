package dev.validr.spring.internal.parameter;

import dev.validr.Unvalidated;
import dev.validr.internal.engine.Engine;
import dev.validr.internal.reflect.Reach;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.annotation.SynthesizingMethodParameter;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.MatrixVariable;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;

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

    /** If it is not certain, the declarations name no lists, but a subclass that turns up may have some. */
    public record Plan(PayloadParameter payload, Way way, boolean certain) {
        /** Whether bad input gets validr's answer, and not the handler's. */
        public boolean isAnswered() {
            return certain && way != Way.UNKNOWN && !payload.handlesErrors();
        }
    }

    private final Engine engine;
    private final Function<Class<?>, List<Class<?>>> subtypes;

    /** The function gives the subtypes that the application's mapper knows for a class. */
    public ParameterCoverage(Engine engine, Function<Class<?>, List<Class<?>>> subtypes) {
        this.engine = engine;
        this.subtypes = subtypes;
    }

    /** Null for a parameter that is left to Spring. The fallback gives the way of one that no annotation tells. */
    public @Nullable Plan plan(MethodParameter parameter, Function<PayloadParameter, @Nullable Way> fallback) {
        PayloadParameter payload = PayloadParameter.of(parameter);
        if (payload.has(Unvalidated.class)
                || !(payload.takesResult()
                        || payload.isPatch()
                        || Reach.couldHold(payload.type(), engine.shapes()::isChecked))) {
            return null;
        }
        Way way = declaredWay(payload);
        way = way == null ? fallback.apply(payload) : way;
        if (way == null || (way == Way.NAMED && payload.takesResult())) {
            return null;
        }
        boolean certain = payload.takesResult() || payload.isPatch() || namesLists(payload.type(), way);
        return certain || way == Way.BODY || way == Way.FORM ? new Plan(payload, way, certain) : null;
    }

    private boolean namesLists(Type type, Way way) {
        return Reach.names(type, engine.shapes()::isChecked)
                || (way == Way.BODY && Reach.names(type, engine.shapes()::isChecked, subtypes));
    }

    public boolean namesLists(Class<?> type) {
        return Reach.names(type, engine.shapes()::isChecked);
    }

    public List<Class<?>> subtypes(Class<?> type) {
        return subtypes.apply(type);
    }

    private static @Nullable Way declaredWay(PayloadParameter payload) {
        if (payload.has(RequestBody.class) || payload.has(RequestPart.class) || payload.isEntity()) {
            return Way.BODY;
        }
        return payload.has(ModelAttribute.class) ? Way.FORM : NAMED.stream().anyMatch(payload::has) ? Way.NAMED : null;
    }

    /** Whether the handler of a parameter has another object that is validated. */
    public static boolean standsBesideAnother(PayloadParameter payload, HandlerParameters handlers) {
        MethodParameter own = payload.parameter();
        return IntStream.range(0, own.getExecutable().getParameterCount())
                .filter(index -> index != own.getParameterIndex())
                .mapToObj(index -> SynthesizingMethodParameter.forExecutable(own.getExecutable(), index)
                        .withContainingClass(own.getContainingClass()))
                .anyMatch(other -> {
                    Plan plan = handlers.plan(other);
                    return PayloadParameter.of(other).hints() != null
                            || (plan != null && plan.certain() && (plan.way() == Way.FORM || plan.way() == Way.BODY));
                });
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
