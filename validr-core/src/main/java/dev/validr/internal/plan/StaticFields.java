package dev.validr.internal.plan;

import dev.validr.Getter;
import dev.validr.Modifier;
import dev.validr.Rule;
import dev.validr.internal.reflect.ClassFile;
import dev.validr.internal.reflect.Reflection;
import dev.validr.internal.value.Immutables;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a static field holds a constant. That needs its value, since the type {@code Set} does not tell
 * {@code Set.of} from a {@code HashSet}. Reading a field initialises its class, which runs the user's code, so a field
 * is read only if a real call of the list method must have read it already.
 */
final class StaticFields {
    private StaticFields() {}

    static SymbolicValue read(ClassFile.Member member, Class<?> reader, boolean hasBeenCalled, boolean conditional) {
        Class<?> owner = member.load(reader);
        Field field = owner == null ? null : find(owner, member.name());
        String reason = "reads the static field " + member.displayName();
        if (field == null || !java.lang.reflect.Modifier.isFinal(field.getModifiers())) {
            return SymbolicValue.varying(reason + ", which is not final");
        }
        Class<?> type = field.getType();
        if (type.isPrimitive() || type == String.class) {
            return SymbolicValue.literal();
        } else if (field.isEnumConstant()) {
            return Reflection.isJdk(type) ? SymbolicValue.literal() : SymbolicValue.opaqueValue();
        } else if (conditional) {
            return SymbolicValue.varying("branches");
        } else if (type.isArray()) {
            return SymbolicValue.varying(reason + ", whose value can change");
        } else if (!hasBeenCalled) {
            SymbolicValue assumed = SymbolicValue.literal();
            assumed.exactClass = java.lang.reflect.Modifier.isFinal(type.getModifiers()) ? type : null;
            return assumed;
        }
        Object value = valueOf(field);
        if (value == null) {
            return SymbolicValue.varying(reason + ", which is null or not accessible to validr");
        } else if (Immutables.isValue(value)) {
            return value instanceof Collection<?> || !Reflection.isJdk(value.getClass())
                    ? SymbolicValue.opaqueValue()
                    : SymbolicValue.literal();
        }
        return isDeclaration(value, field.getDeclaringClass())
                ? SymbolicValue.BUILT_ELSEWHERE
                : SymbolicValue.instanceOf(value.getClass(), reason + ", whose value can change");
    }

    private static @Nullable Object valueOf(Field field) {
        try {
            return field.trySetAccessible() ? field.get(null) : null;
        } catch (IllegalAccessException e) {
            return null;
        }
    }

    /** Whether it is something that a factory only keeps and calls, or an immutable list of such things. */
    private static boolean isDeclaration(Object value, Class<?> declarer) {
        if (value instanceof Collection<?> all) {
            return (Immutables.isFixed(all) || isKotlinList(all, declarer))
                    && all.stream()
                            .allMatch(each ->
                                    each != null && (Immutables.isValue(each) || isDeclaration(each, declarer)));
        }
        return value instanceof Rule<?>
                || value instanceof Modifier<?>
                || value instanceof Getter<?, ?>
                || value instanceof Predicate<?>
                || value instanceof Function<?, ?>
                || value instanceof BiConsumer<?, ?>
                || Reflection.supertype(value.getClass(), "kotlin.Function") != null;
    }

    /** Kotlin's {@code listOf} returns {@code Arrays.asList}, which its type system makes read-only. */
    private static boolean isKotlinList(Collection<?> list, Class<?> declarer) {
        return list.getClass().getName().equals("java.util.Arrays$ArrayList")
                && ClassFile.of(declarer).filter(ClassFile::isKotlin).isPresent();
    }

    /** The class itself, then its interfaces, then its superclass (JVMS 5.4.3.2). */
    private static @Nullable Field find(Class<?> owner, String name) {
        return Stream.concat(
                        Arrays.stream(owner.getDeclaredFields())
                                .filter(field -> field.getName().equals(name)),
                        Stream.concat(Arrays.stream(owner.getInterfaces()), Stream.ofNullable(owner.getSuperclass()))
                                .flatMap(parent -> Stream.ofNullable(find(parent, name))))
                .findFirst()
                .orElse(null);
    }
}
