package dev.validr.spring.internal.parameter;

import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;

/** A parameter as if it were declared with another type. */
public final class RetypedParameter extends MethodParameter {
    private final MethodParameter original;
    private final ResolvableType type;

    public RetypedParameter(MethodParameter original, ResolvableType type) {
        super(original);
        this.original = original;
        this.type = type;
    }

    @Override
    public Class<?> getParameterType() {
        return type.toClass();
    }

    @Override
    public Type getGenericParameterType() {
        return type.getType();
    }

    @Override
    public Annotation[] getParameterAnnotations() {
        return original.getParameterAnnotations(); // A handler's parameter also has those of its interfaces.
    }

    @Override
    public RetypedParameter clone() {
        return new RetypedParameter(original, type);
    }
}
