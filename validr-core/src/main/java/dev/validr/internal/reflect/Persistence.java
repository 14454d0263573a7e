package dev.validr.internal.reflect;

import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What validr must know of JPA and its providers. It finds their classes by name, so that none is a dependency. */
public final class Persistence {
    private static final String PROXY = "org.hibernate.proxy.HibernateProxy";

    /** For a lazy collection: the method that tells whether it is loaded. */
    private static final ClassCache<Optional<Method>> IS_LOADED = new ClassCache<>() {
        @Override
        protected Optional<Method> learn(Class<?> type) {
            if (LazyCopy.Contents.class.isAssignableFrom(type)) {
                return Optional.ofNullable(Reflection.method(LazyCopy.Contents.class, "isLoaded"));
            } else if (Reflection.supertype(type, "org.hibernate.collection.spi.PersistentCollection") != null) {
                return Optional.ofNullable(Reflection.method(type, "wasInitialized"));
            }
            Class<?> indirect = Reflection.supertype(type, "org.eclipse.persistence.indirection.IndirectContainer");
            return Optional.ofNullable(indirect == null ? null : Reflection.method(indirect, "isInstantiated"));
        }
    };

    private static final ClassCache<Boolean> IS_ENTITY = new ClassCache<>() {
        @Override
        protected Boolean learn(Class<?> type) {
            return Reflection.annotation(type, "jakarta.persistence.Entity") != null || isEntity(type.getSuperclass());
        }
    };

    private Persistence() {}

    public static boolean isEntity(@Nullable Class<?> type) {
        return type != null && type.getClassLoader() != null && IS_ENTITY.get(type);
    }

    /** Whether an entity has an id, and so may be a stored row. */
    public static boolean hasId(Object entity) {
        EntityMapping mapping = EntityMapping.of(entity.getClass());
        // Without a marked id, the class is mapped in XML, and its id cannot be read.
        return mapping.ids().isEmpty() || mapping.idOf(entity) != null;
    }

    /** The one field that is marked as the id. Null if there is none, or if the id is made of several fields. */
    public static @Nullable Property idField(Class<?> type) {
        List<Property> ids = EntityMapping.of(type).ids();
        return ids.size() == 1 ? ids.get(0) : null;
    }

    /** Whether a class is a JPA entity, or has an id that is marked for Spring Data. */
    public static boolean isRow(Class<?> type) {
        return isEntity(type) || !EntityMapping.of(type).ids().isEmpty();
    }

    /** Whether a field refers to entities that are not saved together with its owner. */
    public static boolean isNonCascadingAssociation(Property field) {
        if (field.index() < 0) {
            return false;
        }
        EntityMapping owner = EntityMapping.of(field.field().getDeclaringClass());
        return owner.isReference(field.name());
    }

    public static boolean isProxy(Class<?> type) {
        return Reflection.supertype(type, PROXY) != null;
    }

    /** The entity behind a proxy, or null if it is not loaded. */
    public static @Nullable Object behind(Object proxy) {
        Object loader = Reflection.call(proxy, "getHibernateLazyInitializer");
        return Reflection.call(loader, "isUninitialized").equals(true)
                ? null
                : Reflection.call(loader, "getImplementation");
    }

    /** The value itself, or the entity behind it, which is loaded if need be. */
    public static Object loaded(Object value) {
        return isProxy(value.getClass())
                ? Reflection.call(Reflection.call(value, "getHibernateLazyInitializer"), "getImplementation")
                : value;
    }

    /** Whether a collection or map is the provider's own, so that a copy of it must be of another class. */
    public static boolean isManaged(Class<?> type) {
        return type.getClassLoader() != null && IS_LOADED.get(type).isPresent();
    }

    /** Whether this is a lazy collection or map that has not been loaded. */
    public static boolean isUnloaded(@Nullable Object value) {
        return value != null
                && isManaged(value.getClass())
                && Boolean.FALSE.equals(
                        Reflection.invoke(IS_LOADED.get(value.getClass()).orElseThrow(), value));
    }

    /** Loads a lazy collection or map. Asking for its size might only count the rows. */
    @SuppressWarnings("ReturnValueIgnored") // The call is made for its effect.
    public static void load(Object lazy) {
        Collection<?> contents = lazy instanceof Map<?, ?> map ? map.entrySet() : (Collection<?>) lazy;
        contents.iterator().hasNext();
    }
}
