package dev.validr.spring.internal.parameter;

import dev.validr.spi.FieldNames;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.method.HandlerMethod;

/** What a transport knows of the application's handlers. */
public interface HandlerParameters {
    /** Null for a parameter that is left to Spring. */
    ParameterCoverage.@Nullable Plan plan(MethodParameter parameter);

    /** The names of the mapper that reads JSON, or else Java's. */
    FieldNames jsonNames();

    /** The parameters of a handler that are certain to be validated. */
    default List<ParameterCoverage.Plan> validated(HandlerMethod handler) {
        return Arrays.stream(handler.getMethodParameters())
                .flatMap(parameter -> Stream.ofNullable(plan(parameter)))
                .filter(plan -> plan.certain() && plan.way() != ParameterCoverage.Way.UNKNOWN)
                .toList();
    }
}
