package dev.validr.spring.internal.entry;

import dev.validr.internal.integration.PayloadClasses;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotations;

/** Spring Data's {@code @ProjectedPayload} interfaces. One is a view of a map, with no fields to clean or to enter. */
final class Projections {
    private Projections() {}

    static boolean isProjection(Type type) {
        return MergedAnnotations.from(ResolvableType.forType(type).toClass())
                .isPresent("org.springframework.data.web.ProjectedPayload");
    }

    /** Whether a type is a projection that has rules, or whose getters lead to some. */
    static boolean hidesRules(Type type, Predicate<Type> hasRules) {
        return isProjection(type) && leadsToRules(type, hasRules, new HashSet<>());
    }

    private static boolean leadsToRules(Type type, Predicate<Type> hasRules, Set<Class<?>> seen) {
        return hasRules.test(type)
                || PayloadClasses.reachableFrom(type).stream()
                        .filter(found -> found.isInterface() && EntryMethod.isApplications(found) && seen.add(found))
                        .flatMap(view -> Arrays.stream(view.getMethods()).map(Method::getGenericReturnType))
                        .anyMatch(part -> leadsToRules(part, hasRules, seen));
    }
}
