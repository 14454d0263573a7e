package dev.validr.internal.reflect;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The copy of a lazy collection or of a Hibernate proxy that has not been loaded. The first call on its placeholder
 * loads the original and copies it. Every call then goes to that copy, so the original is read but never changed.
 */
public final class LazyCopy {
    /** Implemented by the placeholder of a collection or a map. */
    public interface Contents {
        boolean isLoaded();
    }

    private static final List<Class<?>> INTERFACES =
            List.of(List.class, SortedSet.class, Set.class, Collection.class, SortedMap.class, Map.class);

    private final Object original;
    private final Supplier<Object> copier;
    private @Nullable Object copy;

    LazyCopy(Object original, Supplier<Object> copier) {
        this.original = original;
        this.copier = copier;
    }

    Object original() {
        return original;
    }

    /** Null as long as nothing has used the placeholder. */
    @Nullable
    Object copyIfUsed() {
        return copy;
    }

    Object copy() {
        if (copy == null) {
            copy = copier.get();
        }
        return copy;
    }

    Object collectionPlaceholder() {
        List<Class<?>> interfaces = new ArrayList<>(List.of(Contents.class));
        INTERFACES.stream()
                .filter(type -> type.isInstance(original))
                .findFirst()
                .ifPresent(interfaces::add);
        return Proxy.newProxyInstance(
                Contents.class.getClassLoader(),
                interfaces.toArray(Class<?>[]::new),
                (self, method, arguments) -> method.getDeclaringClass() == Contents.class
                        ? (Object) (copy != null)
                        : invoke(method, copy(), arguments));
    }

    /** Another instance of the proxy's class, with an interceptor of ours. Null if this Hibernate has no such hook. */
    @Nullable
    Object entityPlaceholder() {
        Class<?> configuration = Reflection.supertype(original.getClass(), "org.hibernate.proxy.ProxyConfiguration");
        for (Method setter : configuration == null ? new Method[0] : configuration.getMethods()) {
            if (setter.getName().equals("$$_hibernate_set_interceptor")) {
                try {
                    Object placeholder = BlankInstances.withoutConstructor(original.getClass());
                    setter.invoke(placeholder, implement(setter.getParameterTypes()[0], (self, method, call) -> {
                        return intercept(call[0], (Method) call[1], (Object[]) call[2]);
                    }));
                    return placeholder;
                } catch (ReflectiveOperationException e) {
                    throw Reflection.unwrap(e);
                }
            }
        }
        return null;
    }

    private @Nullable Object intercept(Object placeholder, Method method, Object[] arguments) throws Throwable {
        if (method.getName().equals("getHibernateLazyInitializer")) {
            return initializer(method.getReturnType(), Objects.requireNonNull(invoke(method, original, arguments)));
        } else if (method.getName().equals("asHibernateProxy")) {
            return placeholder;
        }
        // Hibernate gives the id without loading, and equals and hashCode often need nothing else.
        Property id = Persistence.idField(original.getClass().getSuperclass());
        boolean readsId = id != null
                && method.getParameterCount() == 0
                && method.getName().equals(ClassLayout.getterOf(id.name()));
        return invoke(method, readsId && copy == null ? original : copy(), arguments);
    }

    /** What {@code Hibernate.unproxy} and the like ask. It must lead to the copy too. */
    private Object initializer(Class<?> type, Object originals) {
        return implement(type, (self, method, arguments) -> switch (method.getName()) {
            case "isUninitialized" -> copy == null;
            case "getImplementation", "initialize" -> copy();
            default -> invoke(method, originals, arguments);
        });
    }

    private static Object implement(Class<?> type, InvocationHandler handler) {
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
    }

    private static @Nullable Object invoke(Method method, Object target, Object @Nullable [] arguments)
            throws Throwable {
        try {
            method.trySetAccessible();
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw Objects.requireNonNullElse(e.getCause(), e);
        }
    }
}
