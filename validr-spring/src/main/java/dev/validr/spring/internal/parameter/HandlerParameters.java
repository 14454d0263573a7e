package dev.validr.spring.internal.parameter;

import dev.validr.internal.integration.Bindings;
import dev.validr.internal.integration.JsonBodies;
import dev.validr.spi.FieldNames;
import dev.validr.spring.LiveValidation;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.method.HandlerMethod;

/** What validr knows of the parameters of an application's handlers, in Spring MVC or in WebFlux. */
public interface HandlerParameters {
    /** Null for a parameter that is left to Spring. */
    ParameterCoverage.@Nullable Plan plan(MethodParameter parameter);

    /** The reader for the mapper of plain JSON, if there is one. */
    @Nullable
    JsonBodies json();

    /** The names of that mapper, or else Java's. */
    default FieldNames jsonNames() {
        JsonBodies json = json();
        return json == null ? Bindings.JAVA_NAMES : json.names();
    }

    ModelMethods modelMethods();

    /** The parameters of a handler that are certain to be validated. */
    default List<ParameterCoverage.Plan> validated(HandlerMethod handler) {
        return plans(List.of(handler.getMethodParameters()))
                .filter(ParameterCoverage.Plan::isValidated)
                .toList();
    }

    /** Whether a handler, or a {@code @ModelAttribute} method that runs before it, is certain to validate a payload. */
    default boolean validatesPayload(HandlerMethod handler) {
        return plans(withModelMethods(handler)).anyMatch(ParameterCoverage.Plan::isValidated);
    }

    /** The parameters of a handler, then those of the {@code @ModelAttribute} methods that run before it. */
    default List<MethodParameter> withModelMethods(HandlerMethod handler) {
        return Stream.concat(
                        Stream.of(handler.getMethodParameters()),
                        modelMethods().parameters(handler.getBeanType()).stream())
                .toList();
    }

    /**
     * Whether all payloads of a parameter's method must be validated before any form is bound. A form that is bound
     * changes its stored object, which a rule that opens a transaction would then save, even in a refused request.
     */
    default boolean validatesFirst(MethodParameter parameter) {
        return parameter.hasMethodAnnotation(LiveValidation.class)
                || plans(MethodParameters.around(parameter)).anyMatch(ParameterCoverage.Plan::isValidated);
    }

    /** Whether a parameter without rules comes after a validated form, which must not change if Spring refuses it. */
    default boolean mayRefuseAfterForm(PayloadParameter parameter) {
        List<MethodParameter> all = MethodParameters.around(parameter.parameter());
        return !parameter.takesErrors()
                && plans(all.subList(0, parameter.parameter().getParameterIndex()))
                        .anyMatch(plan -> plan.isValidated() && plan.way() == ParameterCoverage.Way.FORM);
    }

    /** Whether the method of a parameter has no payload with rules of validr's. */
    default boolean hasOnlyJakarta(MethodParameter parameter, ParameterCoverage coverage) {
        return plans(MethodParameters.around(parameter))
                .filter(ParameterCoverage.Plan::isValidated)
                .allMatch(coverage::hasOnlyJakarta);
    }

    /** Whether the method of a parameter has another object that is validated. */
    default boolean standsBesideAnother(MethodParameter parameter) {
        return MethodParameters.around(parameter).stream()
                .filter(other -> other.getParameterIndex() != parameter.getParameterIndex())
                .anyMatch(other -> {
                    ParameterCoverage.Plan plan = plan(other);
                    return PayloadParameter.of(other).hints() != null
                            || (plan != null && plan.isValidated() && plan.way() != ParameterCoverage.Way.NAMED);
                });
    }

    default Stream<ParameterCoverage.Plan> plans(List<MethodParameter> parameters) {
        return parameters.stream().flatMap(parameter -> Stream.ofNullable(plan(parameter)));
    }
}
