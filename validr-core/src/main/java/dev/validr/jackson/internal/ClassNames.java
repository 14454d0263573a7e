package dev.validr.jackson.internal;

import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.FieldAssignments;
import dev.validr.internal.reflect.GetterTarget;
import dev.validr.internal.reflect.Property;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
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
     * @param unwrapping for a property whose own fields stand in its owner: how the mapper renames them
     */
    public record Wire(
            String name,
            @Nullable UnaryOperator<String> unwrapping,
            @Nullable TypeWrapper typeWrapper) {}

    /** For a class that is written as one bare value: that value's type. */
    final @Nullable Class<?> valueType;

    final @Nullable TypeWrapper typeWrapper;
    /** The subtypes that the mapper knows for the class and for its properties. */
    final List<Class<?>> subtypes = new ArrayList<>();

    private final Class<?> type;
    private final boolean takesAnyKey;
    private final Map<String, Wire> byJavaName = new HashMap<>();
    private final Map<String, Claim> claims = new HashMap<>();

    /** The evidence that a JSON property fills a Java field, the strongest first. */
    public enum Claim {
        /** The names match, and Jackson sets it through a creator, a setter, or an annotated or public field. */
        DECLARED,
        /** The bytecode of the property's creator, setter or getter uses the field. */
        WIRED,
        /** The names match, but Jackson has only inferred the field from a getter. */
        INFERRED,
        /** The mapper writes the property, but does not read it. */
        WRITTEN
    }

    public ClassNames(
            Class<?> type, @Nullable Class<?> valueType, boolean takesAnyKey, @Nullable TypeWrapper typeWrapper) {
        this.type = type;
        this.valueType = valueType;
        this.takesAnyKey = takesAnyKey;
        this.typeWrapper = typeWrapper;
    }

    /**
     * Adds a property under each name by which the engine may know its field.
     *
     * @param members its field, getter and setter
     * @param creator the constructor or factory that takes it at this position, if one does
     */
    public void add(
            String internalName, List<Member> members, @Nullable Member creator, int position, Claim claim, Wire wire) {
        claim(internalName, claim, wire);
        Claim wired = claim == Claim.WRITTEN ? claim : Claim.WIRED;
        claim(creator instanceof Executable code ? FieldAssignments.filledBy(code, position) : null, wired, wire);
        for (Member member : members) {
            String name = member.getName();
            boolean setter = member instanceof Method method && method.getParameterCount() == 1;
            claim(
                    GetterTarget.fieldName(type, setter && name.startsWith("set") ? "get" + name.substring(3) : name),
                    claim,
                    wire);
            if (member instanceof Method method) {
                claim(
                        setter ? FieldAssignments.filledBy(method, 0) : FieldAssignments.givenBy(type, name),
                        wired,
                        wire);
            }
        }
    }

    private void claim(@Nullable String javaName, Claim claim, Wire wire) {
        Claim earlier = claims.get(javaName);
        if (javaName != null && (earlier == null || claim.compareTo(earlier) < 0)) {
            claims.put(javaName, claim);
            byJavaName.put(javaName, wire);
        }
    }

    boolean isFilled(String javaName) {
        Claim claim = claims.get(javaName);
        return claim != null && claim != Claim.WRITTEN;
    }

    public void addSubtype(Class<?> subtype) {
        subtypes.add(subtype);
    }

    @Nullable
    Wire wire(String javaName) {
        // A rule may say `address` for getAddress(), which returns a field of another name that a creator fills.
        String given = claims.get(javaName) == Claim.DECLARED || javaName.isEmpty()
                ? null
                : FieldAssignments.givenBy(type, ClassLayout.getterOf(javaName));
        return byJavaName.get(claims.get(given) == Claim.WIRED ? given : javaName);
    }

    /** Whether this is the map that takes the keys which the class does not know. */
    boolean collectsOtherKeys(String javaName) {
        Property property = takesAnyKey ? ClassLayout.of(type).property(javaName) : null;
        return property != null
                && claims.get(javaName) != Claim.DECLARED
                && property.type() instanceof ParameterizedType generic
                && Map.class.isAssignableFrom((Class<?>) generic.getRawType());
    }
}
