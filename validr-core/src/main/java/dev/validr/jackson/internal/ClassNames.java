package dev.validr.jackson.internal;

import dev.validr.internal.reflect.Accessor;
import dev.validr.internal.reflect.Layout;
import dev.validr.internal.reflect.Property;
import java.lang.reflect.ParameterizedType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** How a mapper names the fields of one class. It is filled once and then only read. */
public final class ClassNames {
    /**
     * One property.
     *
     * @param unwrapping for a property whose own fields stand in its owner: what becomes of their names
     */
    public record Wire(
            String name,
            @Nullable UnaryOperator<String> unwrapping,
            @Nullable Envelope envelope) {}

    /** For a class that is written as one bare value: that value's type. */
    final @Nullable Class<?> valueType;

    final @Nullable Envelope envelope;
    private final Class<?> type;
    private final boolean takesAnyKey;
    private final Map<String, Wire> byJavaName = new HashMap<>();

    public ClassNames(Class<?> type, @Nullable Class<?> valueType, boolean takesAnyKey, @Nullable Envelope envelope) {
        this.type = type;
        this.valueType = valueType;
        this.takesAnyKey = takesAnyKey;
        this.envelope = envelope;
    }

    /** Adds a property under each name by which the engine may know its field. The first to claim a name keeps it. */
    public void add(String internalName, List<String> members, Wire wire) {
        byJavaName.putIfAbsent(internalName, wire);
        for (String member : members) {
            boolean setter = member.startsWith("set") && Layout.of(type).property(member) == null;
            byJavaName.putIfAbsent(Accessor.fieldName(type, setter ? "get" + member.substring(3) : member), wire);
        }
    }

    @Nullable
    Wire wire(String javaName) {
        return byJavaName.get(javaName);
    }

    /** Whether this is the map that takes the keys which the class does not know. */
    boolean collectsOtherKeys(String javaName) {
        Property property = takesAnyKey ? Layout.of(type).property(javaName) : null;
        return property != null
                && property.type() instanceof ParameterizedType generic
                && Map.class.isAssignableFrom((Class<?>) generic.getRawType());
    }
}
