package dev.validr.schema;

import dev.validr.internal.checks.Values;
import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.ConstructorCopier;
import dev.validr.internal.reflect.DeepComparison;
import dev.validr.internal.reflect.FieldAssignments;
import dev.validr.internal.reflect.Property;
import dev.validr.internal.reflect.Reflection;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what the fields of a class hold when the client sends nothing for them, by calling its constructors and creators. */
final class InitialValues {
    /** Stands for a value that could not be found out. */
    private static final Object UNKNOWN = new Object();

    private static final List<Object> SAMPLES = List.of(
            "a",
            1,
            1L,
            1.0,
            true,
            BigDecimal.ONE,
            List.of(),
            Set.of(),
            Map.of(),
            Optional.empty(),
            LocalDate.EPOCH,
            Instant.EPOCH,
            new UUID(0, 0));

    private final Map<String, Object> values = new HashMap<>();
    private final Class<?> type;

    private InitialValues(Class<?> type) {
        this.type = type;
    }

    /** The value for each field name. A field that stays null has no entry. */
    static Map<String, Object> of(Class<?> type) {
        InitialValues found = new InitialValues(type);
        ConstructorCopier canonical = type.isRecord() ? ClassLayout.of(type).creator() : null;
        boolean hasEmpty =
                Arrays.stream(type.getDeclaredConstructors()).anyMatch(maker -> maker.getParameterCount() == 0);
        Stream.<Executable>concat(
                        Arrays.stream(type.getDeclaredConstructors()), Arrays.stream(type.getDeclaredMethods()))
                .filter(maker -> Reflection.annotation(maker, "com.fasterxml.jackson.annotation.JsonCreator") != null
                        || (maker instanceof Constructor<?>
                                && (canonical != null
                                        ? maker.equals(canonical.constructor())
                                        : !hasEmpty || maker.getParameterCount() == 0)))
                .filter(maker -> !Modifier.isAbstract(type.getModifiers()) && maker.trySetAccessible())
                .forEach(found::learn);
        return found.values;
    }

    private void learn(Executable maker) {
        Class<?>[] parameters = maker.getParameterTypes();
        Object blank =
                make(maker, Arrays.stream(parameters).map(ClassLayout::zero).toArray());
        if (blank != null) {
            keep(blank, property -> true);
            return;
        }
        // The constructor refuses null for some parameter, so pass samples and leave out one at a time.
        @Nullable
        Object[] samples = Arrays.stream(parameters).map(InitialValues::sample).toArray();
        Object whole = make(maker, samples.clone());
        if (whole == null) {
            ClassLayout.of(type).properties().forEach(property -> values.put(property.name(), UNKNOWN));
            return;
        }
        keep(
                whole,
                property -> !type.isRecord()
                        && (hasKotlinDefaults(maker)
                                ? !SAMPLES.contains(Objects.requireNonNullElse(property.read(whole), "a"))
                                : !FieldAssignments.of(type).isFilled(property.name())));
        for (int i = 0; i < samples.length; i++) {
            @Nullable Object[] arguments = samples.clone();
            arguments[i] = ClassLayout.zero(parameters[i]);
            Object made = make(maker, arguments);
            Property own = type.isRecord()
                            && maker instanceof Constructor<?>
                            && samples.length
                                    == ClassLayout.of(type).properties().size()
                    ? ClassLayout.of(type).properties().get(i)
                    : null;
            if (made != null) {
                keep(
                        made,
                        property -> property.equals(own)
                                || !DeepComparison.alike(property.read(made), property.read(whole)));
            }
        }
    }

    private void keep(Object instance, Predicate<Property> wanted) {
        for (Property property : ClassLayout.of(type).properties()) {
            Object value = property.read(instance);
            if (value != null && !value.equals(ClassLayout.zero(property.field().getType())) && wanted.test(property)) {
                values.merge(property.name(), value, (old, other) -> Values.isMissing(old) ? other : old);
            }
        }
    }

    private static @Nullable Object sample(Class<?> type) {
        return Stream.concat(
                        SAMPLES.stream(),
                        Stream.ofNullable(type.getEnumConstants()).flatMap(Arrays::stream))
                .filter(type::isInstance)
                .findFirst()
                .orElse(ClassLayout.zero(type));
    }

    /** Kotlin's constructor for default values ends in a mask of the arguments that were left out, and a marker. */
    private static boolean hasKotlinDefaults(Executable maker) {
        Class<?>[] types = maker.getParameterTypes();
        return types.length > 2
                && types[types.length - 1].getSimpleName().equals("DefaultConstructorMarker")
                && types[types.length - 2] == int.class;
    }

    private @Nullable Object make(Executable maker, @Nullable Object[] arguments) {
        if (hasKotlinDefaults(maker)) {
            arguments[arguments.length - 2] = -1;
        }
        try {
            Object made = maker instanceof Method method
                    ? method.invoke(null, arguments)
                    : ((Constructor<?>) maker).newInstance(arguments);
            return type.isInstance(made) ? made : null;
        } catch (ReflectiveOperationException refused) {
            return null;
        }
    }
}
