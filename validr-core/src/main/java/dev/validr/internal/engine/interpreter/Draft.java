package dev.validr.internal.engine.interpreter;

import dev.validr.Getter;
import dev.validr.internal.engine.errors.Place;
import dev.validr.internal.engine.input.InputNode;
import dev.validr.internal.plan.Context;
import dev.validr.internal.plan.InsideGetter;
import dev.validr.internal.plan.NamedGetter;
import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.ConstructorCopier;
import dev.validr.internal.reflect.Copier;
import dev.validr.internal.reflect.DeclarationException;
import dev.validr.internal.reflect.DeepComparison;
import dev.validr.internal.reflect.Property;
import dev.validr.internal.reflect.Wrapper;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An object that is being cleaned. A bean is changed at once. A record's changes are collected for a single copy. */
public final class Draft {
    private final Place place;
    private final Context context;
    private Object object;
    private ClassLayout layout;

    /** Null for a bean. */
    private @Nullable Copier copier;

    /** The values for the copy, once there is a change. */
    private @Nullable Object @Nullable [] pending;

    private boolean changedInPlace;
    private boolean transformed;

    /** The copier is the layout's own {@link ConstructorCopier} or a faster one, and null for a bean. */
    public Draft(Place place, ClassLayout layout, @Nullable Copier copier, Context context) {
        this.place = place;
        this.object = Objects.requireNonNull(place.value());
        this.layout = layout;
        this.copier = copier;
        this.context = context;
    }

    public Place place() {
        return place;
    }

    ClassLayout layout() {
        return layout;
    }

    Context context() {
        return context;
    }

    /** The class of the object, which a transform may have changed. */
    public Class<?> type() {
        return object.getClass();
    }

    /** Whether a field holds what the request brought, so that modifiers may work on it. */
    boolean mayChange(Getter<?, ?> getter) {
        return place.isComplete() || mayChange(NamedGetter.name(getter));
    }

    boolean mayChange(String field) {
        return isBound(field) && place.wasSent(field);
    }

    boolean takesDefault(Getter<?, ?> getter) {
        return mayChange(getter)
                || (isBound(NamedGetter.name(getter)) && place.node().takesDefaults());
    }

    private boolean isBound(String field) {
        return !place.hasFailures() || !place.field(field, null).failed();
    }

    private Place placeOf(Getter<?, ?> getter) {
        return place.field(NamedGetter.name(getter), null);
    }

    @SuppressWarnings("unchecked") // The object listed this getter, and a field holds what its getter gives.
    <T, V> @Nullable V read(Getter<T, V> getter) {
        if (getter instanceof InsideGetter<T, ?, V> inside) {
            return inside.open(read(inside.wrapper()));
        }
        Property property = pending == null ? null : layout.property(NamedGetter.name(getter));
        return pending == null || property == null ? getter.apply((T) object) : (V) pending[property.index()];
    }

    public @Nullable Object read(Property property) {
        return pending == null ? property.read(object) : pending[property.index()];
    }

    /** Reads a field whose property the caller has looked up before, if the getter has one. */
    public @Nullable Object read(Getter<?, ?> getter, @Nullable Property known) {
        return pending == null || known == null || transformed ? read(getter) : pending[known.index()];
    }

    /**
     * Takes the value that a modifier gave for a field.
     *
     * @param keepsOrder whether the modifier worked on each element, and so has moved none
     */
    public void change(
            Getter<?, ?> getter,
            @Nullable Property known,
            @Nullable Object value,
            @Nullable Object next,
            boolean keepsOrder) {
        if (!(value instanceof String) && value instanceof Collection<?> before) {
            noteMoves(getter, before, next, keepsOrder);
        }
        change(getter, transformed ? null : known, value, next);
    }

    private void change(Getter<?, ?> getter, @Nullable Property known, @Nullable Object value, @Nullable Object next) {
        if (next == value || (next instanceof String text && text.equals(value))) {
            return;
        } else if (getter instanceof InsideGetter<?, ?, ?> inside) {
            Object wrapper = read(inside.wrapper());
            change(
                    inside.wrapper(),
                    null,
                    wrapper,
                    Wrapper.of(wrapper == null ? inside.wrapperClass(layout) : wrapper.getClass(), next));
            return;
        }
        Property property = known != null ? known : layout.writableProperty(NamedGetter.name(getter));
        write(property, next);
        // If the setter stores the value in no known field, only the getter can tell what became of it.
        if (property.index() < 0 && value != null && next != null && !DeepComparison.alike(read(getter), next)) {
            throw new DeclarationException(
                    object.getClass().getName() + " cannot be cleaned, because its setter for \"" + property.name()
                            + "\" would change the value a second time: store the value in a field of that name,"
                            + " or use transform(...)");
        }
    }

    /** Notes what a modifier did to the positions in a collection. */
    private void noteMoves(Getter<?, ?> getter, Collection<?> before, @Nullable Object after, boolean keepsOrder) {
        if (before instanceof Set<?> && keepsOrder && after instanceof Set<?> set && set.size() < before.size()) {
            placeOf(getter).notes().elementsMerged();
        } else if (!keepsOrder && before != after && before instanceof List<?> old && after instanceof List<?> list) {
            placeOf(getter).notes().listChanged(old, list);
        }
    }

    public void write(Property property, @Nullable Object value) {
        if (copier == null) {
            property.write(object, value);
            changedInPlace = true;
        } else {
            pending = pending == null ? copier.values(object) : pending;
            pending[property.index()] = value;
        }
    }

    /** Runs a transform, which may change the object or return another. Fields that were not sent keep their values. */
    void transform(UnaryOperator<Object> function) {
        Object before = finish();
        boolean merged = place.source() != InputNode.Source.SENT;
        if (merged && layout.properties().stream().noneMatch(property -> place.wasSent(property.name()))) {
            return;
        }
        @Nullable Object[] values = merged && !place.node().takesDefaults() ? layout.values(before) : new Object[0];
        object = function.apply(before);
        transformed = true;
        changedInPlace |= object == before && copier == null;
        layout = ClassLayout.of(object.getClass());
        copier = layout.creator();
        for (int i = 0; object.getClass() == before.getClass() && i < values.length; i++) {
            Property property = layout.properties().get(i);
            if (!place.wasSent(property.name()) && !DeepComparison.alike(values[i], read(property))) {
                write(property, values[i]);
            }
        }
    }

    public boolean changedInPlace() {
        return changedInPlace;
    }

    /** The object with every change in it. */
    public Object finish() {
        if (pending != null && copier != null) {
            @Nullable Object[] values = pending;
            pending = null;
            object = copier.copy(object, values);
        }
        return object;
    }
}
