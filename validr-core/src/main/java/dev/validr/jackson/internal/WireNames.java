package dev.validr.jackson.internal;

import dev.validr.internal.reflect.ReachableTypes;
import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns paths of Java names into the names that a mapper reads. */
public final class WireNames implements FieldNames {
    private final Function<Class<?>, ClassNames> introspection;
    private final UnaryOperator<Object> spelling;
    private final BiPredicate<String, Enum<?>> readsAs;
    private final Map<Class<?>, ClassNames> classes = new ConcurrentHashMap<>();
    private final Map<Object, Object> constants = new ConcurrentHashMap<>();

    /**
     * Names by one mapper.
     *
     * @param spelling gives a value as the mapper writes it
     * @param readsAs whether the mapper reads a text as a constant
     */
    public WireNames(
            Function<Class<?>, ClassNames> introspection,
            UnaryOperator<Object> spelling,
            BiPredicate<String, Enum<?>> readsAs) {
        this.readsAs = readsAs;
        this.introspection = introspection;
        this.spelling = spelling;
    }

    private ClassNames of(Class<?> type) {
        ClassNames names = classes.get(type);
        return names != null ? names : classes.computeIfAbsent(type, introspection);
    }

    /** For a class that is written as one bare value, the type of that value. For any other, the class itself. */
    Class<?> wireType(Class<?> type) {
        Class<?> value = ReachableTypes.isOpaque(type) ? null : of(type).valueType;
        return value == null || value == type ? type : wireType(value);
    }

    List<Class<?>> subtypes(Class<?> type) {
        return ifReadable(type).map(names -> names.subtypes).orElse(List.of());
    }

    /** Empty if the mapper cannot describe the class, which may be that of a field it ignores. */
    Optional<ClassNames> ifReadable(Class<?> type) {
        try {
            return Optional.of(of(type));
        } catch (RuntimeException unreadable) {
            return Optional.empty();
        }
    }

    boolean collectsOtherKeys(Class<?> owner, String field) {
        return !ReachableTypes.isOpaque(owner) && of(owner).collectsOtherKeys(field);
    }

    /** Whether some key is known to fill a field. */
    boolean isFilled(Class<?> owner, String field) {
        return !ReachableTypes.isOpaque(owner) && of(owner).isFilled(field);
    }

    /** The mapper's name for the property of a field. Null if it has none. */
    public @Nullable String wireName(Class<?> owner, String field) {
        ClassNames.Wire wire = ReachableTypes.isOpaque(owner) ? null : of(owner).wire(field);
        return wire == null ? null : wire.name();
    }

    /**
     * What the steps so far mean for the name of the next field.
     *
     * @param unwrapping what becomes of the name, if the field's owner is unwrapped
     * @param wrapper the type wrapper that the property above declares for its value
     * @param insideWrapper whether the path has already passed the owner's type wrapper, if it has one
     */
    record Naming(
            Function<String, String> unwrapping, @Nullable TypeWrapper wrapper, boolean insideWrapper) {
        static final Naming OUTSIDE = new Naming(Function.identity(), null, false);

        static Naming inside(Function<String, String> unwrapping) {
            return new Naming(unwrapping, null, true);
        }
    }

    @Override
    public List<Segment> name(List<Segment> path) {
        List<Segment> named = new ArrayList<>(path.size());
        Naming naming = Naming.OUTSIDE;
        for (Segment step : path) {
            naming = name(step, naming, named);
        }
        return named;
    }

    /** Adds the client's steps for one step in Java's names. There may be none, or one more for a type wrapper. */
    Naming name(Segment step, Naming naming, List<Segment> named) {
        if (!(step instanceof Segment.Field field) || ReachableTypes.isOpaque(field.owner())) {
            named.add(step);
            return naming.insideWrapper ? new Naming(naming.unwrapping, naming.wrapper, false) : naming;
        }
        ClassNames names = of(field.owner());
        TypeWrapper wrapper = naming.wrapper == null ? names.typeWrapper : naming.wrapper;
        Segment intoWrapper = wrapper == null || naming.insideWrapper ? null : wrapper.step(field.owner());
        if (intoWrapper != null) {
            named.add(intoWrapper);
        }
        ClassNames.Wire wire = names.wire(field.name());
        Function<String, String> unwrapping = naming.unwrapping;
        if (wire != null && wire.unwrapping() != null) {
            unwrapping = unwrapping.compose(wire.unwrapping());
        } else if (names.valueType == null && !names.collectsOtherKeys(field.name())) {
            named.add(new Segment.Name(unwrapping.apply(wire == null ? field.name() : wire.name())));
            unwrapping = Function.identity();
        }
        return new Naming(unwrapping, wire == null ? null : wire.typeWrapper(), false);
    }

    @Override
    public Object spell(Object value) {
        if (value instanceof Enum<?> constant) {
            return constants.computeIfAbsent(value, key -> asRead(constant));
        }
        return wireType(value.getClass()) == value.getClass() ? value : spelling.apply(value);
    }

    /** A mapper may write a constant in one way and read it in another. */
    private Object asRead(Enum<?> constant) {
        Object written = spelling.apply(constant);
        return Stream.of(written instanceof String text ? text : constant.name(), constant.name(), constant.toString())
                .filter(text -> readsAs.test(text, constant))
                .map(Object.class::cast)
                .findFirst()
                .orElse(written);
    }
}
