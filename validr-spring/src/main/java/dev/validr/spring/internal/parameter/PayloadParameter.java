package dev.validr.spring.internal.parameter;

import dev.validr.Patch;
import dev.validr.ValidationResult;
import java.lang.annotation.Annotation;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.MethodParameter;
import org.springframework.core.ReactiveAdapter;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.http.HttpEntity;
import org.springframework.http.RequestEntity;
import org.springframework.util.ObjectUtils;
import org.springframework.validation.Errors;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;

/**
 * What a handler's parameter declares.
 *
 * @param type the payload's type, with the controller's type variables resolved and without the wrappers below
 * @param wrappers {@code Optional}, {@code HttpEntity}, {@code ValidationResult}, {@code Patch} and reactive types around
 *     it, the outermost first
 * @param scenarios the classes that {@code @Validated} names, on the parameter, its method or its controller
 * @param hints the groups of {@code @Valid} or {@code @Validated}; null without either
 * @param takesErrors whether a {@code BindingResult} follows the parameter
 * @param valueClass null unless the parameter is declared as a Kotlin value class
 */
public record PayloadParameter(
        MethodParameter parameter,
        Type type,
        List<Class<?>> wrappers,
        List<Class<?>> scenarios,
        @Nullable List<Object> hints,
        boolean takesErrors,
        @Nullable KotlinValueClass valueClass) {
    /** By name, since Jackson may be missing. */
    public static final String JSON_VIEW = "com.fasterxml.jackson.annotation.JsonView";

    private static final Set<Class<?>> WRAPPERS =
            Set.of(Optional.class, HttpEntity.class, RequestEntity.class, ValidationResult.class, Patch.class);

    public static PayloadParameter of(MethodParameter parameter) {
        // Spring 6 does this only just before it resolves a parameter.
        parameter.initParameterNameDiscovery(new DefaultParameterNameDiscoverer());
        Type type =
                GenericTypeResolver.resolveType(parameter.getGenericParameterType(), parameter.getContainingClass());
        List<Class<?>> wrappers = new ArrayList<>();
        while (type instanceof ParameterizedType generic
                && generic.getRawType() instanceof Class<?> raw
                && (WRAPPERS.contains(raw) || adapter(raw) != null)) {
            wrappers.add(raw);
            type = generic.getActualTypeArguments()[0];
        }
        List<Object> hints = ValidationHints.of(parameter);
        Class<?>[] all = parameter.getExecutable().getParameterTypes();
        int next = parameter.getParameterIndex() + 1;
        List<Class<?>> scenarios = ValidationHints.scenarios(parameter);
        KotlinValueClass valueClass = ParameterCoverage.isNamed(parameter) ? KotlinValueClass.of(parameter) : null;
        return new PayloadParameter(
                parameter,
                valueClass == null ? type : valueClass.type(),
                List.copyOf(wrappers),
                scenarios,
                hints,
                next < all.length && Errors.class.isAssignableFrom(all[next]),
                valueClass);
    }

    public static @Nullable ReactiveAdapter adapter(Class<?> type) {
        return ReactiveAdapterRegistry.getSharedInstance().getAdapter(type);
    }

    /** Whether it is a {@code Flux} or the like, of which each element is a payload. */
    public boolean isStream() {
        return !wrappers.isEmpty()
                && wrappers.stream()
                        .map(PayloadParameter::adapter)
                        .anyMatch(adapter -> adapter != null && adapter.isMultiValue());
    }

    /** What is declared for each element of a stream. */
    public PayloadParameter element() {
        return new PayloadParameter(
                parameter,
                type,
                takesResult() ? List.of(ValidationResult.class) : List.of(),
                scenarios,
                hints,
                false,
                null);
    }

    /** The same, as if the parameter had at least a plain {@code @Valid}. */
    PayloadParameter withValid() {
        return hints != null
                ? this
                : new PayloadParameter(parameter, type, wrappers, scenarios, List.of(), takesErrors, valueClass);
    }

    /** Whether Jakarta's constraints are asked for only inside its type, as in {@code List<@Valid Line>}. */
    public boolean marksOnlyElements() {
        return ValidationHints.of(parameter) == null && ValidationHints.marksElements(parameter);
    }

    public boolean isPatch() {
        return wrappers.contains(Patch.class);
    }

    public Class<?> rawType() {
        return type instanceof Class<?> plain
                ? plain
                : ResolvableType.forType(type).toClass();
    }

    public boolean takesResult() {
        return wrappers.contains(ValidationResult.class);
    }

    /** Whether the handler runs for an invalid payload too. */
    public boolean handlesErrors() {
        return takesErrors || takesResult();
    }

    public boolean isEntity() {
        return wrappers.contains(HttpEntity.class) || wrappers.contains(RequestEntity.class);
    }

    /** Whether it takes the request's body, or a part of it. */
    public boolean isBody() {
        return has(RequestBody.class) || has(RequestPart.class) || isEntity();
    }

    public boolean has(Class<? extends Annotation> mark) {
        return parameter.hasParameterAnnotation(mark);
    }

    public @Nullable Class<?> view() {
        for (Annotation annotation : parameter.getParameterAnnotations()) {
            if (annotation.annotationType().getName().equals(JSON_VIEW)
                    && AnnotationUtils.getValue(annotation) instanceof Class<?>[] views
                    && views.length > 0) {
                return views[0];
            }
        }
        return null;
    }

    /** Whether a request with no body, or without the part, is refused. */
    public boolean isRequired() {
        RequestBody body = parameter.getParameterAnnotation(RequestBody.class);
        RequestPart part = parameter.getParameterAnnotation(RequestPart.class);
        return !parameter.isOptional() && (part != null ? part.required() : (body != null && body.required()));
    }

    /** The name that an annotation gives, or else the parameter's own. */
    public String name(String declared) {
        return declared.isEmpty()
                ? Objects.requireNonNull(
                        parameter.getParameterName(),
                        () -> "Cannot find the name of " + parameter
                                + ": set it in the annotation, or compile with -parameters")
                : declared;
    }

    /** The parameter as Spring is to see it: without the wrappers that only validr knows. */
    public MethodParameter forSpring() {
        if (!takesResult() || isPatch()) {
            return parameter;
        }
        ResolvableType bare = ResolvableType.forType(type);
        return new RetypedParameter(
                parameter, isEntity() ? ResolvableType.forClassWithGenerics(HttpEntity.class, bare) : bare);
    }

    /** The parameter without any wrapper. */
    public MethodParameter bare() {
        return wrappers.isEmpty() ? parameter : new RetypedParameter(parameter, ResolvableType.forType(type));
    }

    /** The payload in what Spring has resolved. */
    public @Nullable Object unwrap(@Nullable Object argument) {
        Object value = argument;
        for (int i = 0; i < wrappers.size(); i++) {
            value = value instanceof HttpEntity<?> entity ? entity.getBody() : ObjectUtils.unwrapOptional(value);
        }
        return value;
    }

    /** The argument for a value, which is a result already if the parameter takes one. */
    public @Nullable Object wrap(@Nullable Object value, ParameterRequest exchange) {
        Object argument = value;
        for (int i = wrappers.size() - 1; i >= 0; i--) {
            if (wrappers.get(i) == Optional.class) {
                argument = Optional.ofNullable(argument);
            } else if (HttpEntity.class.isAssignableFrom(wrappers.get(i))) {
                argument = exchange.entity(argument);
            } else if (!WRAPPERS.contains(wrappers.get(i))) {
                argument = exchange.publisher(Objects.requireNonNull(adapter(wrappers.get(i))), argument);
            }
        }
        return argument;
    }
}
