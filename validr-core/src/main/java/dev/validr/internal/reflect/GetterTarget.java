package dev.validr.internal.reflect;

import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.MethodType;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The field that a method reference reads.
 *
 * @param owner the class that the reference names, or {@code Object} for a getter that was given its name
 * @param name the name of the field behind the getter, or else the getter's bean name
 */
public record GetterTarget(Class<?> owner, String name, boolean isPrimitive) {
    private static final ClassCache<Slot> SLOTS = new ClassCache<>() {
        @Override
        protected Slot learn(Class<?> type) {
            return new Slot();
        }
    };

    /**
     * The identity hashes of the getter classes that are known to name a field, inverted for those that read a
     * primitive. Every call of a factory looks here, because SLOTS would cost a sixth of an interpreted validation. If
     * two hashes were equal, a mistake would only be reported later, when the name is needed.
     */
    private static final int[] LEARNT = new int[8192];

    /** Finding a name takes an instance of the getter, which the cache cannot pass. A race only finds it twice. */
    private static final class Slot {
        @Nullable
        GetterTarget accessor;
    }

    /** Whether the getter reads a primitive; throws if it names no field. */
    public static boolean readsPrimitive(Object getter) {
        int hash = System.identityHashCode(getter.getClass());
        int index = hash & (LEARNT.length - 1);
        if (LEARNT[index] == hash || LEARNT[index] == ~hash) {
            return LEARNT[index] != hash;
        }
        boolean primitive = of(getter).isPrimitive;
        // A slot is never overwritten, or two classes could make threads write to shared memory for ever.
        if (LEARNT[index] == 0) {
            LEARNT[index] = primitive ? ~hash : hash;
        }
        return primitive;
    }

    public static GetterTarget of(Object getter) {
        Slot slot = SLOTS.get(getter.getClass());
        GetterTarget accessor = slot.accessor;
        return accessor == null ? identify(getter, slot) : accessor;
    }

    private static GetterTarget identify(Object getter, Slot slot) {
        Class<?> type = getter.getClass();
        try {
            if (type.getName().contains("$sam$")) { // In a value class, Kotlin wraps a property in a class of its own.
                Object property =
                        Reflection.open(type.getDeclaredField("function"), type).get(getter);
                if (Reflection.supertype(property.getClass(), "kotlin.reflect.KProperty1") == null) {
                    throw unnamed(type);
                }
                return new GetterTarget(
                        Object.class, Reflection.call(property, "getName").toString(), false);
            }
            Method writeReplace = Reflection.open(type.getDeclaredMethod("writeReplace"), type);
            if (writeReplace.invoke(getter) instanceof SerializedLambda lambda) {
                Class<?> owner = MethodType.fromMethodDescriptorString(
                                lambda.getInstantiatedMethodType(), type.getClassLoader())
                        .parameterType(0);
                if (isMethodReference(lambda)) {
                    boolean primitive = lambda.getImplMethodSignature().length() == "()I".length();
                    GetterTarget accessor =
                            new GetterTarget(owner, fieldName(owner, lambda.getImplMethodName()), primitive);
                    slot.accessor = accessor;
                    return accessor;
                } else if (wrapsKotlinProperty(lambda)) {
                    // Not kept, since in a helper function one such class stands for any property.
                    Object property = lambda.getCapturedArg(0);
                    return new GetterTarget(
                            owner,
                            String.valueOf(
                                    property.getClass().getMethod("getName").invoke(property)),
                            false);
                }
            }
        } catch (NoSuchMethodException | NoSuchFieldException e) {
            throw unnamed(type);
        } catch (ReflectiveOperationException e) {
            throw Reflection.unwrap(e);
        }
        throw unnamed(type);
    }

    private static boolean isMethodReference(SerializedLambda lambda) {
        return lambda.getImplMethodKind() != MethodHandleInfo.REF_invokeStatic
                && lambda.getImplMethodKind() != MethodHandleInfo.REF_newInvokeSpecial
                && lambda.getCapturedArgCount() == 0
                && lambda.getImplMethodSignature().startsWith("()");
    }

    /** Kotlin compiles {@code SignUp::name} to a lambda that captures the property. */
    private static boolean wrapsKotlinProperty(SerializedLambda lambda) {
        return lambda.getCapturedArgCount() == 1
                && (lambda.getImplMethodSignature().startsWith("(Lkotlin/reflect/KProperty1;")
                        || lambda.getImplMethodSignature().startsWith("(Lkotlin/reflect/KMutableProperty1;"));
    }

    /** The exception for a declaration that only makes sense on a field that can be null. */
    public IllegalArgumentException neverAbsent(String declaration) {
        return new DeclarationException(owner.getName() + "." + name
                + " is a primitive, which is never absent: declare it with its wrapper type, such as"
                + " Integer, or remove " + declaration);
    }

    private static IllegalArgumentException unnamed(Class<?> lambda) {
        return new DeclarationException("A getter in " + lambda.getName().replaceFirst("\\$\\$Lambda.*", "")
                + " does not name its field: write a method reference such as Payload::name instead of a lambda,"
                + " or give the name, as in field(\"name\", payload -> ..., checks)"
                + " or Getter.named(\"name\", payload -> ...)");
    }

    /** The name under which the engine knows the field that a getter of this name reads. */
    public static String fieldName(Class<?> owner, String getter) {
        int prefix = getter.startsWith("get") ? 3 : getter.startsWith("is") ? 2 : 0;
        if (prefix == 0 || prefix == getter.length()) {
            return getter;
        }
        String rest = getter.substring(prefix);
        String beanName = Character.toLowerCase(rest.charAt(0)) + rest.substring(1);
        List<String> names =
                ClassLayout.fields(owner).stream().map(Field::getName).toList();
        if (names.contains(getter)) {
            return getter;
        }
        if (names.contains(beanName)) {
            return beanName;
        }
        return names.stream()
                .filter(rest::equalsIgnoreCase)
                .findFirst()
                .orElse(Character.isLowerCase(rest.charAt(0)) ? getter : beanName);
    }
}
