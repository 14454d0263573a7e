package dev.validr.internal.reflect;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Finds the method that a call instruction reaches, by the JVM's rules. Null means that the JVM would throw. */
public final class MethodResolution {
    private final String name;
    private final String descriptor;

    public MethodResolution(String name, String descriptor) {
        this.name = name;
        this.descriptor = descriptor;
    }

    /** The method that a reference to this class or interface names (JVMS 5.4.3.3 and 5.4.3.4). */
    public @Nullable Method resolve(Class<?> owner) {
        for (Class<?> at = owner; at != null; at = at.isInterface() ? Object.class : at.getSuperclass()) {
            Method method = declaredBy(at);
            if (method != null && (at == owner || !owner.isInterface() || Modifier.isPublic(method.getModifiers()))) {
                return method;
            }
        }
        List<Method> inherited = mostSpecificInInterfaces(owner);
        Method withCode = onlyDefault(inherited);
        return withCode != null || inherited.isEmpty() ? withCode : inherited.get(0);
    }

    /** The method that a virtual call of a resolved method runs on an object of exactly this class (JVMS 5.4.6). */
    public @Nullable Method select(Method resolved, Class<?> receiver) {
        if (Modifier.isPrivate(resolved.getModifiers())) {
            return resolved;
        }
        for (Class<?> at = receiver; at != null; at = at.getSuperclass()) {
            Method method = declaredBy(at);
            if (method != null && canOverride(method, resolved)) {
                return method;
            }
        }
        return onlyDefault(mostSpecificInInterfaces(receiver));
    }

    /** The method that {@code invokespecial} runs. For {@code super.m()}, the search starts at the caller's parent. */
    public @Nullable Method selectSpecial(Class<?> owner, Class<?> caller) {
        return resolve(owner.isInterface() || owner == caller ? owner : caller.getSuperclass());
    }

    /** JVMS 5.4.5. From another package, a package-private method is overridden only by way of one in between. */
    private boolean canOverride(Method method, Method inherited) {
        if (!isInheritable(method) || !isInheritable(inherited)) {
            return false;
        }
        Class<?> subclass = method.getDeclaringClass();
        Class<?> superclass = inherited.getDeclaringClass();
        if ((inherited.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                || (subclass.getClassLoader() == superclass.getClassLoader()
                        && subclass.getPackageName().equals(superclass.getPackageName()))) {
            return true;
        }
        for (Class<?> at = subclass.getSuperclass(); at != null && at != superclass; at = at.getSuperclass()) {
            Method between = declaredBy(at);
            if (between != null && canOverride(method, between) && canOverride(between, inherited)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isInheritable(Method method) {
        return (method.getModifiers() & (Modifier.PRIVATE | Modifier.STATIC)) == 0;
    }

    /** The declarations in a type's interfaces, without those that a subinterface declares again. */
    private List<Method> mostSpecificInInterfaces(Class<?> type) {
        Set<Class<?>> interfaces = new LinkedHashSet<>();
        addInterfaces(type, interfaces);
        List<Method> all = new ArrayList<>();
        for (Class<?> each : interfaces) {
            Method method = declaredBy(each);
            if (method != null && isInheritable(method)) {
                all.add(method);
            }
        }
        return all.stream()
                .filter(method -> all.stream()
                        .noneMatch(other -> !other.equals(method)
                                && method.getDeclaringClass().isAssignableFrom(other.getDeclaringClass())))
                .toList();
    }

    private static void addInterfaces(Class<?> type, Set<Class<?>> found) {
        for (Class<?> at = type; at != null; at = at.getSuperclass()) {
            for (Class<?> each : at.getInterfaces()) {
                if (found.add(each)) {
                    addInterfaces(each, found);
                }
            }
        }
    }

    private static @Nullable Method onlyDefault(List<Method> methods) {
        List<Method> defaults = methods.stream().filter(Method::isDefault).toList();
        return defaults.size() == 1 ? defaults.get(0) : null;
    }

    private @Nullable Method declaredBy(Class<?> type) {
        for (Method method : type.getDeclaredMethods()) {
            if (method.getName().equals(name)
                    && Type.getMethodDescriptor(method).equals(descriptor)) {
                return method;
            }
        }
        return null;
    }
}
