package dev.validr.jackson.internal.patch;

import dev.validr.internal.engine.input.InputNode.Source;
import dev.validr.internal.reflect.EntityMapping;
import dev.validr.internal.reflect.GraphCopy;
import dev.validr.internal.reflect.Persistence;
import dev.validr.internal.reflect.Property;
import dev.validr.spi.Segment;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The merge of a JSON object into a bean or a record: which properties were sent, and how each of them is merged. */
final class BeanMerge extends Merge {
    enum Mode {
        /** What was not sent keeps its value. */
        MERGE,
        /** An element of an array: only what a client cannot set keeps its value. */
        REPLACE,
        /** The value becomes another subtype: only the properties that a client can set on both keep their values. */
        CHANGE_SUBTYPE
    }

    final BeanMapping mapping;
    final Mode mode;
    final Position position;
    final GraphCopy graph;
    final @Nullable Class<?> view;

    /** The copy of the value that is being patched. */
    final Object old;

    /** The properties that the patch sets, each with the key that does it. */
    final Map<MappedProperty, String> sent = new LinkedHashMap<>();

    /** The JSON of those that are sent as a string, a number or a boolean. */
    final Map<MappedProperty, Object> scalars = new LinkedHashMap<>();

    /** For the payload itself: what the fields of the sent properties held before any setter ran. */
    final Map<Property, @Nullable Object> valuesBefore = new HashMap<>();

    /** The open fields that were sent back unchanged, with their values. */
    final Map<Property, @Nullable Object> echoed = new HashMap<>();

    /** Whether the object has keys that only the read can judge. */
    boolean hasUnknownKeys;

    /** The properties that the patch does not set, with the values that they keep, where a new instance needs those. */
    final Map<MappedProperty, @Nullable Object> carried = new LinkedHashMap<>();

    /** The sent properties whose value must go before Jackson sets them, since it would be added to. */
    final Set<MappedProperty> emptied = new HashSet<>();

    /** In an element of an array: the properties that were sent as null, which the mapper skips. */
    final Set<MappedProperty> defaulted = new HashSet<>();

    /** The keys for the any-setter, null ones too. */
    final Set<String> otherKeys = new LinkedHashSet<>();

    /** The merge of the any-setter's entries, if the class has one. */
    @Nullable
    MapMerge others;

    /** The key that names the subtype, if it was sent. */
    @Nullable
    String typeKey;

    /** Whether the object only names an entity by its id. */
    boolean isReference;

    private final Map<String, Merge> children = new HashMap<>();

    /** By Java name: the fields that the patch has written to. */
    private final Map<String, Provenance> fields = new HashMap<>();

    private @Nullable Instantiation instantiation;
    private @Nullable Object result;

    BeanMerge(BeanMapping mapping, Mode mode, Object old, Position position, GraphCopy graph, @Nullable Class<?> view) {
        this.position = position;
        this.mapping = mapping;
        this.mode = mode;
        this.old = old;
        this.graph = graph;
        this.view = view;
    }

    void addSent(MappedProperty property, String key, @Nullable Merge child) {
        sent.put(property, key);
        if (position.isRoot() && mode == Mode.MERGE && property.field != null) {
            valuesBefore.put(property.field, property.field.read(old));
        }
        if (child != null) {
            children.put(property.name(), child);
        }
        markWritten(property, child == null ? Whole.SENT : child);
    }

    void addSkipped(MappedProperty unwrapped, SkippedMerge child) {
        children.put(unwrapped.name(), child);
    }

    void markWritten(MappedProperty property, Provenance provenance) {
        fields.put(property.javaName, provenance);
        fields.put(property.fieldName(), provenance);
    }

    void markWritten(String field, Provenance provenance) {
        fields.putIfAbsent(field, provenance);
    }

    /** From now on a field counts as not sent. */
    void markKept(String field) {
        fields.remove(field);
    }

    /** Whether all that was sent is as it was. */
    boolean changesNothing() {
        return mode == Mode.MERGE && sent.isEmpty() && otherKeys.isEmpty();
    }

    /** Whether a property that was not sent goes back to what a POST without it would give. */
    boolean resets(MappedProperty property) {
        Property field = property.field;
        EntityMapping entity = EntityMapping.of(mapping.type());
        return mode == Mode.REPLACE
                && property.isSettable(view)
                && !sent.containsKey(property)
                && !carried.containsKey(property)
                && !(field != null && entity.isMaintained(field.name()));
    }

    boolean awaits(Class<?> instantiated) {
        return instantiation == null && mapping.definition.instantiated() == instantiated;
    }

    <X extends Exception> Object instantiate(PatchRead.Call<X> constructor) throws X {
        instantiation = new Instantiation(this);
        return instantiation.byConstructor(constructor);
    }

    <X extends Exception> Object create(PatchRead.CreatorCall<X> creator) throws X {
        instantiation = new Instantiation(this);
        return instantiation.byCreator(creator);
    }

    @Override
    @Nullable
    Merge child(@Nullable String property, @Nullable String key) {
        return property != null ? children.get(property) : others == null ? null : others.child(null, key);
    }

    @Override
    @Nullable
    Object finish(@Nullable Object read) {
        // Without an instantiation, Jackson has given an object that it knew by its id. The read is then refused.
        reached = instantiation != null;
        if (read == null || instantiation == null) {
            return read;
        }
        result = instantiation.finish(read);
        if (Persistence.isRow(old.getClass())
                ? !isReference && !(changesNothing() && !position.isRoot() && result == old)
                : instantiation.isInPlace()) {
            graph.noteWritten(old, Objects.requireNonNull(result));
        }
        return result;
    }

    /** The merged value. Null if Jackson has not finished it. */
    @Nullable
    Object result() {
        return result;
    }

    @Override
    public Source source() {
        return isReference ? Source.STORED : Source.MERGED;
    }

    @Override
    public Provenance part(Segment step, @Nullable Object value) {
        Provenance written = step instanceof Segment.Field field ? fields.get(field.name()) : Whole.SENT;
        return written == null ? Provenance.kept(value) : written;
    }

    @Override
    public boolean wasSent(String field) {
        return fields.containsKey(field);
    }
}
