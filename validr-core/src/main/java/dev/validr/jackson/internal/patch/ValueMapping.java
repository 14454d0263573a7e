package dev.validr.jackson.internal.patch;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.lang.reflect.Type;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How a mapper reads the value in one place. A wrapper such as {@code Optional} is described by its content. */
public interface ValueMapping {
    enum Form {
        /** Property by property. */
        BEAN,
        MAP,
        /** A collection or an array. */
        LIST,
        /** A declared {@code Object}, for which a JSON object becomes a map. */
        UNTYPED,
        /** A {@code JsonNode}. */
        TREE,
        /** In one piece: a scalar, or what a deserializer, a converter or a delegating creator reads. */
        WHOLE
    }

    /**
     * How a value names its subtype.
     *
     * @param inclusion null if the subtype is deduced from the keys
     * @param classOf gives the default class for an unknown id, or null if there is none
     */
    record TypeIds(
            JsonTypeInfo.@Nullable As inclusion,
            @Nullable String property,
            Function<String, @Nullable Class<?>> classOf,
            Function<Object, @Nullable String> idOf) {}

    Form form();

    Class<?> type();

    @Nullable
    TypeIds typeIds();

    /** The mapping once the subtype is known. */
    ValueMapping subtype(Class<?> subtype);

    /** Whether this mapping is for one subtype of a polymorphic value. */
    boolean isSubtype();

    /** For a map or a list: the mapping of its values. */
    ValueMapping content();

    /** For a map: the key that a text stands for, or null if it stands for none. */
    @Nullable
    Object key(String text);

    /** For a map: whether the mapper skips the entry with this key. */
    boolean ignoresKey(String text);

    BeanMapping bean();

    /** Reads a value on its own. Throws a runtime exception if the JSON does not fit. */
    @Nullable
    Object read(String json);

    /** The JSON of a value by its class. */
    String write(Object value);

    /** An object that holds only this property of a bean, as the mapper writes it. Empty if it is not written. */
    String writeProperty(Object bean, String name, @Nullable Class<?> view);

    /** The mapping of another type by the same mapper. */
    ValueMapping of(Type other);

    /** The key under which the mapper expects a whole body of this type, if it expects one. */
    @Nullable
    String rootName();
}
