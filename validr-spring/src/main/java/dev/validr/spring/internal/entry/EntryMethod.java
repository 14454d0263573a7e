package dev.validr.spring.internal.entry;

import dev.validr.internal.integration.PayloadClasses;
import dev.validr.spi.Segment;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.AnnotatedMethod;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.validation.annotation.Validated;

/** A method of a bean that a framework calls, with the parameters that the sender fills. */
record EntryMethod(Method method, EntryPoint kind, List<Input> inputs) {
    private static final List<EntryPoint> PRESENT =
            Arrays.stream(EntryPoint.values()).filter(EntryPoint::isOnClassPath).toList();

    /**
     * One parameter.
     *
     * @param type the payload's, without the framework's wrappers
     * @param path the start of each error's path
     */
    record Input(int index, Type type, List<Segment> path, List<Class<?>> scenarios) {}

    /** Those of a class. A method that serves several frameworks is there once for each. */
    static List<EntryMethod> of(Class<?> type) {
        if (PRESENT.isEmpty() || !isApplications(type)) {
            return List.of();
        }
        List<EntryMethod> found = new ArrayList<>();
        for (Method method : methodsOf(type)) {
            MergedAnnotations marks = MergedAnnotations.from(method, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY);
            List<EntryPoint> kinds =
                    PRESENT.stream().filter(kind -> kind.marks(marks)).toList();
            // The annotations of listeners are themselves marked @MessageMapping.
            boolean listens = kinds.stream().anyMatch(EntryPoint::isListener);
            kinds.stream()
                    .filter(kind -> !(listens && kind == EntryPoint.MESSAGE))
                    .forEach(kind -> found.add(of(type, method, kind)));
        }
        return found;
    }

    static boolean isApplications(Class<?> type) {
        return !PayloadClasses.isOpaque(type) && !PayloadClasses.isSpring(type);
    }

    private static Method[] methodsOf(Class<?> type) {
        try {
            return ReflectionUtils.getUniqueDeclaredMethods(type, ReflectionUtils.USER_DECLARED_METHODS);
        } catch (IllegalStateException missingClass) {
            // No framework can find the methods of this class either.
            return new Method[0];
        }
    }

    private static EntryMethod of(Class<?> type, Method method, EntryPoint kind) {
        MethodParameter[] all = new AnnotatedMethod(method).getMethodParameters();
        return new EntryMethod(
                method,
                kind,
                Arrays.stream(all)
                        .filter(parameter -> kind.isInput(parameter, all))
                        .map(parameter -> new Input(
                                parameter.getParameterIndex(),
                                Envelope.payloadType(
                                        GenericTypeResolver.resolveType(parameter.getGenericParameterType(), type)),
                                kind.pathOf(parameter),
                                scenarios(parameter, method, type)))
                        .toList());
    }

    /** As for a controller: those of the parameter, and those of its method or else of its class. */
    private static List<Class<?>> scenarios(MethodParameter parameter, Method method, Class<?> type) {
        Validated around = AnnotatedElementUtils.findMergedAnnotation(method, Validated.class);
        return Stream.concat(
                        MergedAnnotations.from(parameter.getParameterAnnotations()).stream(Validated.class)
                                .map(MergedAnnotation::synthesize),
                        Stream.ofNullable(
                                around != null
                                        ? around
                                        : AnnotatedElementUtils.findMergedAnnotation(type, Validated.class)))
                .<Class<?>>flatMap(mark -> Arrays.stream(mark.value()))
                .distinct()
                .toList();
    }

    /** Whether a Kafka container waits for the result, and acknowledges the record only when that completes. */
    boolean hasAsyncResult() {
        Class<?> result = method.getReturnType();
        return result == CompletableFuture.class || result.getName().equals("reactor.core.publisher.Mono");
    }

    /** This method with only the parameters whose type meets a test. */
    EntryMethod only(Predicate<Type> test) {
        return new EntryMethod(
                method,
                kind,
                inputs.stream().filter(input -> test.test(input.type)).toList());
    }

    @Override
    public String toString() {
        return ClassUtils.getQualifiedMethodName(method);
    }
}
