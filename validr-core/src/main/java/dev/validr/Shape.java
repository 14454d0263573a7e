package dev.validr;

import dev.validr.internal.reflect.Layout;
import dev.validr.internal.reflect.Property;
import dev.validr.internal.reflect.Reach;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** What the engine does with the instances of one class. */
final class Shape {
    enum Kind {
        OBJECT,
        COLLECTION,
        MAP,
        ARRAY,
        OPTIONAL,
        RESULT
    }

    final Class<?> type;
    final Kind kind;
    final Layout layout;
    final boolean hasOwnLists;
    final Validator<?>[] validators;
    /** The fields that can hold something with lists. */
    final Property[] nested;
    /** Whether there is nothing to do: no lists, and no way to a value that has any. */
    final boolean isInert;

    Shape(Class<?> type, List<Validator<?>> registered) {
        Predicate<Class<?>> target = candidate -> hasLists(candidate, registered);
        this.type = type;
        this.kind = kindOf(type);
        this.hasOwnLists = Validation.class.isAssignableFrom(type);
        this.validators = registered.stream()
                .filter(validator -> validator.type().isAssignableFrom(type))
                .toArray(Validator<?>[]::new);
        this.layout = Layout.of(type);
        boolean entered = !Reach.isOpaque(type) && kind != Kind.RESULT && (kind == Kind.OBJECT || hasOwnLists);
        if (entered) {
            Layout.requireOpen(
                    type,
                    fieldType -> hasOwnLists ? Reach.couldHold(fieldType, target) : Reach.names(fieldType, target));
        }
        this.nested = layout.properties().stream()
                .filter(property -> entered && Reach.couldHold(property.type(), target))
                .toArray(Property[]::new);
        this.isInert = kind == Kind.OBJECT && !hasOwnLists && validators.length == 0 && nested.length == 0;
    }

    /** Whether a value that is declared as this type has lists, or is known to have a subtype that has. */
    static boolean hasLists(Class<?> type, List<Validator<?>> registered) {
        return Validation.class.isAssignableFrom(type)
                || ValidationResult.class.isAssignableFrom(type)
                || registered.stream()
                        .map(Validator::type)
                        .anyMatch(other ->
                                other.isAssignableFrom(type) || (type != Object.class && type.isAssignableFrom(other)));
    }

    private static Kind kindOf(Class<?> type) {
        if (Collection.class.isAssignableFrom(type)) {
            return Kind.COLLECTION;
        } else if (Map.class.isAssignableFrom(type)) {
            return Kind.MAP;
        } else if (Object[].class.isAssignableFrom(type)) {
            return Kind.ARRAY;
        } else if (type == Optional.class) {
            return Kind.OPTIONAL;
        }
        return ValidationResult.class.isAssignableFrom(type) ? Kind.RESULT : Kind.OBJECT;
    }

    /** Whether an instance can lead to other values, and so be part of a cycle. */
    boolean leadsOn() {
        return nested.length > 0 || kind != Kind.OBJECT;
    }
}
