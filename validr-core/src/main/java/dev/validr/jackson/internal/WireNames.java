package dev.validr.jackson.internal;

import dev.validr.internal.reflect.Reach;
import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

    /** The type of the bare value that a refined type is written as; any other type itself. */
    Class<?> wireType(Class<?> type) {
        Class<?> value = Reach.isOpaque(type) ? null : of(type).valueType;
        return value == null || value == type ? type : wireType(value);
    }

    List<Class<?>> subtypes(Class<?> type) {
        try {
            return of(type).subtypes;
        } catch (RuntimeException unreadable) {
            return List.of(); // A field that the mapper ignores may be of a class that it cannot make sense of.
        }
    }

    boolean collectsOtherKeys(Class<?> owner, String field) {
        return !Reach.isOpaque(owner) && of(owner).collectsOtherKeys(field);
    }

    /** Whether some key is known to fill a field. */
    boolean isFilled(Class<?> owner, String field) {
        return !Reach.isOpaque(owner) && of(owner).isFilled(field);
    }

    @Nullable
    String wireName(Class<?> owner, String field) {
        ClassNames.Wire wire = Reach.isOpaque(owner) ? null : of(owner).wire(field);
        return wire == null ? null : wire.name();
    }

    @Override
    public List<Segment> name(List<Segment> path) {
        return name(path, Function.identity(), true);
    }

    /** Names a path from an object whose own place is known, and whose names may be renamed by unwrapping. */
    List<Segment> nameInside(List<Segment> path, UnaryOperator<String> renaming) {
        return name(path, renaming, false);
    }

    private List<Segment> name(List<Segment> path, Function<String, String> renaming, boolean fromOutside) {
        List<Segment> named = new ArrayList<>(path.size());
        Function<String, String> unwrapping = renaming;
        TypeWrapper envelope = null;
        for (Segment segment : path) {
            if (!(segment instanceof Segment.Field field) || Reach.isOpaque(field.owner())) {
                named.add(segment);
                continue;
            }
            ClassNames names = of(field.owner());
            envelope = envelope == null ? names.envelope : envelope;
            Segment step = envelope == null ? null : envelope.step(field.owner());
            if (step != null && (fromOutside || segment != path.get(0))) {
                named.add(step);
            }
            ClassNames.Wire wire = names.wire(field.name());
            envelope = wire == null ? null : wire.envelope();
            if (wire != null && wire.unwrapping() != null) {
                unwrapping = unwrapping.compose(wire.unwrapping());
            } else if (names.valueType == null && !names.collectsOtherKeys(field.name())) {
                named.add(new Segment.Name(unwrapping.apply(wire == null ? field.name() : wire.name())));
                unwrapping = Function.identity();
            }
        }
        return named;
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
