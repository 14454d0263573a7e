package dev.validr.jackson.internal;

import dev.validr.internal.reflect.Reach;
import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Turns paths of Java names into the names that a mapper reads. */
public final class WireNames implements FieldNames {
    private final Function<Class<?>, ClassNames> introspection;
    private final UnaryOperator<Object> spelling;
    private final Map<Class<?>, ClassNames> classes = new ConcurrentHashMap<>();
    private final Map<Object, Object> constants = new ConcurrentHashMap<>();

    public WireNames(Function<Class<?>, ClassNames> introspection, UnaryOperator<Object> spelling) {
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

    @Override
    public List<Segment> name(List<Segment> path) {
        List<Segment> named = new ArrayList<>(path.size());
        Function<String, String> unwrapping = Function.identity();
        Envelope envelope = null;
        for (Segment segment : path) {
            if (!(segment instanceof Segment.Field field) || Reach.isOpaque(field.owner())) {
                named.add(segment);
                continue;
            }
            ClassNames names = of(field.owner());
            envelope = envelope == null ? names.envelope : envelope;
            Segment step = envelope == null ? null : envelope.step(field.owner());
            if (step != null) {
                named.add(step);
            }
            ClassNames.Wire wire = names.wire(field.name());
            envelope = wire == null ? null : wire.envelope();
            if (wire != null && wire.unwrapping() != null) {
                unwrapping = unwrapping.compose(wire.unwrapping());
            } else if (names.valueType == null && (wire != null || !names.collectsOtherKeys(field.name()))) {
                named.add(new Segment.Name(unwrapping.apply(wire == null ? field.name() : wire.name())));
                unwrapping = Function.identity();
            }
        }
        return named;
    }

    @Override
    public Object spell(Object value) {
        if (value instanceof Enum<?>) {
            return constants.computeIfAbsent(value, spelling);
        }
        return wireType(value.getClass()) == value.getClass() ? value : spelling.apply(value);
    }
}
