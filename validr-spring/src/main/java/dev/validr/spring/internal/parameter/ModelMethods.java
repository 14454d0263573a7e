package dev.validr.spring.internal.parameter;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.method.ControllerAdviceBean;

/** Finds the {@code @ModelAttribute} methods that run before a controller's handlers: its own, and those of advice. */
public final class ModelMethods {
    private final SingletonSupplier<List<ControllerAdviceBean>> advice;
    private final Map<Class<?>, List<MethodParameter>> known = new ConcurrentHashMap<>();

    public ModelMethods(ApplicationContext context) {
        this.advice = SingletonSupplier.of(() -> ControllerAdviceBean.findAnnotatedBeans(context));
    }

    /** The parameters of all of them. */
    List<MethodParameter> parameters(Class<?> controller) {
        return known.computeIfAbsent(
                controller,
                key -> Stream.<Class<?>>concat(
                                Stream.of(controller),
                                advice.obtain().stream()
                                        .filter(bean -> bean.isApplicableToBeanType(controller))
                                        .flatMap(bean -> Stream.ofNullable(bean.getBeanType())))
                        .flatMap(ModelMethods::declaredBy)
                        .toList());
    }

    private static Stream<MethodParameter> declaredBy(Class<?> owner) {
        ReflectionUtils.MethodFilter fillsModel =
                method -> AnnotatedElementUtils.hasAnnotation(method, ModelAttribute.class)
                        && !AnnotatedElementUtils.hasAnnotation(method, RequestMapping.class);
        return MethodIntrospector.selectMethods(owner, fillsModel).stream()
                .flatMap(method -> MethodParameters.of(method, ClassUtils.getUserClass(owner)).stream());
    }
}
