package dev.validr.spring.internal.startup;

import dev.validr.ValidationError;
import dev.validr.internal.integration.PayloadClasses;
import dev.validr.spring.internal.parameter.PayloadParameter;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.TypeReference;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.method.HandlerMethod;

/** The runtime hints for Spring AOT: validr's own files, and each class that a handler's payload can reach. */
public final class PayloadHints implements BeanFactoryInitializationAotProcessor {
    @Override
    public BeanFactoryInitializationAotContribution processAheadOfTime(ConfigurableListableBeanFactory beans) {
        Set<Class<?>> payloads = new LinkedHashSet<>();
        for (String name : beans.getBeanNamesForAnnotation(Controller.class)) {
            Class<?> controller = ClassUtils.getUserClass(Objects.requireNonNull(beans.getType(name, false)));
            ReflectionUtils.doWithMethods(
                    controller,
                    method -> Arrays.stream(new HandlerMethod(name, beans, null, method).getMethodParameters())
                            .forEach(parameter -> payloads.addAll(PayloadClasses.reachableFrom(
                                    PayloadParameter.of(parameter).type()))),
                    method -> AnnotatedElementUtils.hasAnnotation(method, RequestMapping.class));
        }
        return (generation, code) -> register(generation.getRuntimeHints(), payloads);
    }

    private static void register(RuntimeHints hints, Set<Class<?>> payloads) {
        hints.resources().registerPattern("dev/validr/internal/message/*.properties");
        hints.resources().registerPattern("dev/validr/spring/internal/openapi/*.json");
        hints.resources().registerPattern("com/google/i18n/phonenumbers/data/*");
        hints.reflection()
                .registerType(
                        TypeReference.of("dev.validr.InternalAccess"), MemberCategory.INVOKE_DECLARED_CONSTRUCTORS);
        // validr reads the lists in which WebFlux keeps its argument resolvers.
        for (String owner : List.of("RequestMappingHandlerAdapter", "ControllerMethodResolver")) {
            String name = "org.springframework.web.reactive.result.method.annotation." + owner;
            if (ClassUtils.isPresent("org.springframework.web.reactive.DispatcherHandler", null)) {
                Arrays.stream(ClassUtils.resolveClassName(name, null).getDeclaredFields())
                        .forEach(hints.reflection()::registerField);
            }
        }
        hints.reflection().registerType(ValidationError.class, MemberCategory.INVOKE_DECLARED_METHODS);
        for (Class<?> payload : payloads) {
            for (Class<?> type = payload;
                    type != null && !PayloadClasses.isOpaque(type) && !PayloadClasses.isSpring(type);
                    type = type.getSuperclass()) {
                hints.reflection()
                        .registerType(
                                type,
                                MemberCategory.INVOKE_DECLARED_CONSTRUCTORS,
                                MemberCategory.INVOKE_DECLARED_METHODS);
                Arrays.stream(type.getDeclaredFields()).forEach(hints.reflection()::registerField);
                hints.resources()
                        .registerType(
                                type); // Its code tells whether it is refined, and whether its lists are constant.
            }
        }
    }
}
