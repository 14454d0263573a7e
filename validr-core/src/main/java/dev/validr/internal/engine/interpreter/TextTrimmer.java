package dev.validr.internal.engine.interpreter;

import dev.validr.Getter;
import dev.validr.Validation;
import dev.validr.internal.engine.container.Container;
import dev.validr.internal.engine.container.ContentVisitor;
import dev.validr.internal.engine.errors.Place;
import dev.validr.internal.engine.input.InputNode;
import dev.validr.internal.plan.ModifierPlan;
import dev.validr.internal.plan.NamedGetter;
import dev.validr.internal.reflect.ClassCache;
import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.CleaningException;
import dev.validr.internal.reflect.DeclarationException;
import dev.validr.internal.reflect.Persistence;
import dev.validr.internal.reflect.Property;
import dev.validr.internal.reflect.ReachableTypes;
import dev.validr.internal.value.Text;
import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs {@code trimAll}: trims the strings in an object's fields, and in the containers that those hold. */
public final class TextTrimmer implements ContentVisitor {
    /** Deeper containers are past any limit on depth, which the walk reports. */
    private static final int MAX_DEPTH = 500;

    private static final ClassCache<Optional<Container>> CONTAINERS = new ClassCache<>() {
        @Override
        protected Optional<Container> learn(Class<?> type) {
            // A container that has its own rules or modifiers is a nested object.
            return Optional.ofNullable(Validation.class.isAssignableFrom(type) ? null : Container.of(type));
        }
    };

    private final Place place;
    private final Object container;

    private TextTrimmer(Place place, Object container) {
        this.place = place;
        this.container = container;
    }

    static void trimFields(ModifierPlan.TrimAll<?> modifier, Draft draft) {
        ClassLayout layout = draft.layout();
        if (layout.hasClosedFields()) {
            layout.requireOpen(any -> true);
        }
        BitSet except = exceptions(modifier, layout, draft.type());
        for (Property property : layout.properties()) {
            Object value = except.get(property.index()) ? null : draft.read(property);
            if (value == null || !draft.mayChange(property.name())) {
                continue;
            }
            try {
                Object next = value instanceof String text
                        ? Text.trim(text)
                        : trimmed(draft.place().field(property.name(), value));
                if (next != value && ReachableTypes.isEntered(property.field())) {
                    draft.write(property, next);
                }
            } catch (CleaningException e) {
                throw e.inField(property.name());
            }
        }
    }

    /** The indexes of the fields that are left out. It throws for a getter whose field is not known. */
    public static BitSet exceptions(ModifierPlan.TrimAll<?> modifier, ClassLayout layout, Class<?> type) {
        BitSet except = new BitSet();
        for (Getter<?, ?> getter : modifier.except()) {
            int index = layout.writableProperty(NamedGetter.name(getter)).index();
            if (index < 0) {
                throw new DeclarationException("trimAllExcept cannot tell which field of " + type.getName()
                        + " holds \"" + NamedGetter.name(getter) + "\": store the value in a field of that name");
            }
            except.set(index);
        }
        return except;
    }

    private static @Nullable Object trimmed(Place place) {
        Object value = place.value();
        InputNode.Source source = place.source();
        if (value == null || source == InputNode.Source.KEPT || source == InputNode.Source.STORED) {
            return value;
        } else if (value instanceof String text) {
            return source == InputNode.Source.SENT ? Text.trim(text) : text;
        }
        Container kind = CONTAINERS.get(value.getClass()).orElse(null);
        if (kind == null
                || Persistence.isUnloaded(value)
                || place.depth() > MAX_DEPTH
                || place.parent().holds(value)) {
            return value;
        }
        Object result = kind.map(value, new TextTrimmer(place, value));
        if (value instanceof Set<?> set && result instanceof Set<?> copy && copy.size() < set.size()) {
            place.notes().elementsMerged();
        }
        if (result != value && result.getClass() == value.getClass()) {
            ClassLayout.of(value.getClass()).copyFieldsOfSubclass(value, result);
        }
        return result;
    }

    @Override
    public @Nullable Object element(int index, @Nullable Object element) {
        return trimmed(place.element(container, index, element));
    }

    @Override
    public @Nullable Object key(@Nullable Object key) {
        return key;
    }

    @Override
    public @Nullable Object entry(@Nullable Object key, @Nullable Object content) {
        return trimmed(place.entry(key, content));
    }

    @Override
    public @Nullable Object wrapped(@Nullable Object content) {
        return trimmed(place.holding(content));
    }

    @Override
    public void keysMerged() {
        // Keys are not changed.
    }

    @Override
    public boolean isDone() {
        return false;
    }

    @Override
    public boolean changedInPlace() {
        return false;
    }
}
