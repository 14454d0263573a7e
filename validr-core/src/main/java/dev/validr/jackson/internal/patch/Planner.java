package dev.validr.jackson.internal.patch;

import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import dev.validr.ValidationResult;
import dev.validr.internal.reflect.DataEquality;
import dev.validr.internal.reflect.GraphCopy;
import dev.validr.internal.reflect.Persistence;
import dev.validr.internal.reflect.Wrapper;
import dev.validr.jackson.internal.patch.ValueMapping.Form;
import dev.validr.jackson.internal.patch.ValueMapping.TypeIds;
import dev.validr.spi.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Walks a patch beside the mapper's view of the class and the copy of the current value. It decides what each JSON
 * object is merged into, and rewrites the JSON so that Jackson can read it as a whole body. It changes no object.
 */
final class Planner {
    /**
     * One value after planning.
     *
     * @param merge null if the JSON is read as in a POST
     * @param dropped whether the value is taken out of the patch, since it is refused
     */
    record Planned(@Nullable Object json, @Nullable Merge merge, boolean dropped) {
        static final Planned DROPPED = new Planned(null, null, true);

        static Planned asSent(@Nullable Object json) {
            return new Planned(json, null, false);
        }
    }

    /** An error that the patch has whatever the rules say. The path is in Java's names. */
    record Refusal(List<Segment> path, String code) {}

    final GraphCopy graph;
    final @Nullable Class<?> view;
    final List<Refusal> refusals = new ArrayList<>();
    final List<Merge> merges = new ArrayList<>();

    /** The type ids that name no class. Unless the read fails on them, they would replace a value unasked. */
    final List<Position> unresolved = new ArrayList<>();

    final FieldLimits limits;
    final Setters setters;
    final Echoes echoes;
    final Identities identities = new Identities(this);
    private final Function<String, @Nullable Object> parser;
    private final int maxRefusals;

    Planner(
            GraphCopy graph,
            @Nullable Class<?> view,
            FieldLimits limits,
            Function<String, @Nullable Object> parser,
            int maxErrors) {
        this.graph = graph;
        this.view = view;
        this.limits = limits;
        this.parser = parser;
        this.maxRefusals = maxErrors;
        this.echoes = new Echoes(parser, view);
        this.setters = new Setters(graph);
    }

    Planned refuse(Position at, String code) {
        if (refusals.size() <= maxRefusals) {
            refuse(at.path(), code);
        }
        return Planned.DROPPED;
    }

    void refuse(List<Segment> path, String code) {
        if (refusals.size() <= maxRefusals) {
            refusals.add(new Refusal(path, code));
        }
    }

    Planned plan(ValueMapping mapping, @Nullable Object json, @Nullable Object held, Position at) {
        int planned = merges.size();
        Planned result = planValue(mapping, json, held, at);
        if (result.dropped()) {
            merges.subList(planned, merges.size()).clear();
        } else if (result.merge() != null) {
            merges.add(result.merge());
        }
        return result;
    }

    private Planned planValue(ValueMapping mapping, @Nullable Object json, @Nullable Object held, Position at) {
        Map<String, @Nullable Object> object = JsonTree.asObject(json);
        TypeIds ids = mapping.typeIds();
        if (object == null && !(json instanceof List<?>)) {
            return Planned.asSent(json);
        } else if (mapping.form() == Form.LIST && ids == null) {
            return planList(mapping.content(), json, held, at);
        } else if (object == null) {
            return Planned.asSent(json);
        }
        Object old = open(held);
        return ids == null || ids.inclusion() == As.EXTERNAL_PROPERTY
                ? planObject(mapping, object, old, at, null)
                : planPolymorphic(mapping, ids, object, old, at.withoutRenaming());
    }

    /** The copy of a value, out of its wrappers and loaded. */
    @Nullable
    Object open(@Nullable Object held) {
        Object value = Wrapper.content(held instanceof ValidationResult.Valid<?> valid ? valid.value() : held);
        return value == null || value instanceof ValidationResult<?> ? null : graph.of(value);
    }

    /** Plans an object whose class is known. The type key is the one in it that names that class, if it has one. */
    Planned planObject(
            ValueMapping mapping,
            Map<String, @Nullable Object> json,
            @Nullable Object old,
            Position at,
            @Nullable String typeKey) {
        return switch (mapping.form()) {
            case BEAN -> new BeanPlanner(this, mapping, json, at, typeKey).plan(old);
            case MAP -> planMap(mapping, json, old, at, typeKey);
            case UNTYPED ->
                old == null || old instanceof Map<?, ?>
                        ? planMap(mapping, json, old, at, null)
                        : Planned.asSent(mergedAsJson(mapping, json, old, at));
            case TREE, WHOLE, LIST -> Planned.asSent(mergedAsJson(mapping, json, old, at));
        };
    }

    private Planned planPolymorphic(
            ValueMapping mapping, TypeIds ids, Map<String, @Nullable Object> json, @Nullable Object old, Position at) {
        if (ids.inclusion() == As.WRAPPER_OBJECT) {
            return planWrapped(mapping, ids, json, old, at);
        } else if (ids.inclusion() == As.WRAPPER_ARRAY) {
            return Planned.asSent(json);
        }
        String key = ids.property();
        if (ids.inclusion() != null && json.containsKey(key)) {
            Class<?> named = classOf(ids, json.get(key));
            if (named == null) {
                return planUnknownSubtype(json, old, at, key);
            }
            return planObject(mapping.subtype(named), json, old, at, key);
        } else if (old == null || !mapping.type().isInstance(old)) {
            return Planned.asSent(json);
        }
        ValueMapping kept = mapping.subtype(old.getClass());
        if (ids.inclusion() == null && !isOfSameSubtype(mapping, kept, json, old, at)) {
            return Persistence.isEntity(old.getClass())
                    ? refuse(at, "immutable")
                    : Planned.asSent(at.inArray() ? json : JsonTree.merge(written(kept, old, at), json));
        }
        return planKeptSubtype(kept, json, old, at);
    }

    private Planned planKeptSubtype(ValueMapping kept, Map<String, @Nullable Object> json, Object old, Position at) {
        Planned planned = planObject(kept, json, old, at, null);
        if (planned.merge() != null) {
            planned.merge().keptClass = old.getClass();
        }
        return planned;
    }

    /** The mapper either reports the id or falls back on a default class. */
    private Planned planUnknownSubtype(
            Map<String, @Nullable Object> json, @Nullable Object old, Position at, @Nullable String key) {
        if (old != null && key != null && !at.inArray()) {
            unresolved.add(at.key(key));
        }
        return Planned.asSent(json);
    }

    static @Nullable Class<?> classOf(TypeIds ids, @Nullable Object json) {
        String id = JsonTree.scalar(json);
        return id == null ? null : ids.classOf().apply(id);
    }

    /** Where subtypes are deduced, only a key that the old class does not have can lead to another one. */
    private boolean isOfSameSubtype(
            ValueMapping mapping, ValueMapping kept, Map<String, @Nullable Object> json, Object old, Position at) {
        if (kept.form() != Form.BEAN) {
            return false;
        }
        BeanMapping bean = kept.bean();
        if (json.keySet().stream().allMatch(key -> bean.byKey(null).containsKey(bean.folded(key)))) {
            return true;
        }
        try {
            Object merged = JsonTree.merge(written(kept, old, at), parser.apply(JsonTree.text(json)));
            Object read = mapping.read(JsonTree.text(merged));
            return read == null || read.getClass() == old.getClass();
        } catch (RuntimeException unreadable) {
            return false; // The real read reports why.
        }
    }

    /** For JSON such as <code>{"cat": {...}}</code>. The key of the old subtype may be there too, as null. */
    private Planned planWrapped(
            ValueMapping mapping, TypeIds ids, Map<String, @Nullable Object> json, @Nullable Object old, Position at) {
        if (!at.inArray() && old != null && json.isEmpty()) {
            return planKeptSubtype(mapping.subtype(old.getClass()), json, old, at);
        } else if (!at.inArray() && json.size() > 1) {
            json.values().removeIf(Objects::isNull);
        }
        String id = json.size() == 1 ? json.keySet().iterator().next() : null;
        Class<?> named = classOf(ids, id);
        Map<String, @Nullable Object> inner = JsonTree.asObject(json.get(id));
        if (id == null || named == null || inner == null) {
            return id != null && named == null ? planUnknownSubtype(json, old, at, id) : Planned.asSent(json);
        }
        Planned planned = planObject(mapping.subtype(named), inner, old, at, null);
        json.put(id, planned.json());
        return planned.dropped() ? planned : new Planned(json, planned.merge(), false);
    }

    private Planned planMap(
            ValueMapping mapping,
            Map<String, @Nullable Object> json,
            @Nullable Object held,
            Position at,
            @Nullable String typeKey) {
        boolean untyped = mapping.form() == Form.UNTYPED;
        ValueMapping content = untyped ? mapping : mapping.content();
        MapMerge merge = held instanceof Map<?, ?> old && !old.isEmpty()
                ? new MapMerge(old, untyped).keepingOrderIf(mapping.type().isAssignableFrom(TreeMap.class))
                : null;
        for (Iterator<Map.Entry<String, @Nullable Object>> entries =
                        json.entrySet().iterator();
                entries.hasNext(); ) {
            Map.Entry<String, @Nullable Object> entry = entries.next();
            if (!untyped && !entry.getKey().equals(typeKey) && mapping.ignoresKey(entry.getKey())) {
                entries.remove();
                continue;
            }
            boolean isPlain = merge == null && JsonTree.scalar(entry.getValue()) != null;
            // A key that cannot be converted stays, so that the read reports it.
            Object key = isPlain || entry.getKey().equals(typeKey)
                    ? null
                    : untyped ? entry.getKey() : mapping.key(entry.getKey());
            if (key != null && !planEntry(content, entry, key, merge, at.entry(new Segment.Key(key)))) {
                entries.remove();
            }
        }
        if (merge != null && at.inArray()) {
            merge.kept.removeIf(key -> untyped || !mapping.ignoresKey(String.valueOf(key)));
        }
        return new Planned(json, merge, false);
    }

    /** Plans one entry of a map or of an any-setter, and tells whether it stays in the patch. */
    boolean planEntry(
            ValueMapping content,
            Map.Entry<String, @Nullable Object> entry,
            Object sentKey,
            @Nullable MapMerge merge,
            Position at) {
        Object key = merge == null ? sentKey : merge.storedKey(sentKey);
        boolean existed = merge != null && merge.kept.contains(key);
        if (entry.getValue() == null && !at.inArray()) {
            if (merge != null && merge.kept.remove(key)) {
                merge.removed.add(key);
            }
            return false;
        }
        Planned planned = plan(
                content,
                entry.getValue(),
                merge != null && existed ? merge.old().get(key) : null,
                at);
        if (planned.dropped()) {
            return false;
        }
        entry.setValue(planned.json());
        if (merge != null) {
            merge.kept.remove(key);
            if (planned.merge() != null) {
                merge.add(entry.getKey(), sentKey, planned.merge());
            }
        }
        return true;
    }

    private Planned planList(ValueMapping content, @Nullable Object json, @Nullable Object held, Position at) {
        List<?> elements = json instanceof List<?> list ? list : Arrays.asList(json);
        // Only the elements of a property's own array are told apart while Jackson reads.
        boolean matches = at.property() != null;
        List<Object> old = matches && elements.stream().anyMatch(Map.class::isInstance) ? elements(held) : List.of();
        Map<List<@Nullable Object>, Object> children = identities.byId(content, old);
        Map<String, Deque<Object>> byJson = echoes.byJson(content, old, at);
        ListMerge merge = new ListMerge();
        boolean merged = false;
        boolean refused = false;
        int index = 0;
        for (Object element : elements) {
            Map<String, @Nullable Object> object = JsonTree.asObject(element);
            if (object != null) {
                Object child = children.isEmpty() ? null : identities.take(content, object, children);
                child = child == null ? echoes.take(object, byJson) : child;
                Planned planned = plan(content, object, child, at.element(index));
                refused |= planned.dropped();
                merged |= planned.merge() != null;
                merge.add(planned.merge());
            }
            index++;
        }
        return refused ? Planned.DROPPED : new Planned(json, merged ? merge : null, false);
    }

    private List<Object> elements(@Nullable Object held) {
        Object old = open(held);
        Collection<?> elements = old instanceof Collection<?> own
                ? own
                : old instanceof Object[] array ? Arrays.asList(array) : List.of();
        List<Object> opened = new ArrayList<>();
        for (Object element : elements) {
            Object entity = open(element);
            if (entity != null) {
                opened.add(entity);
            }
        }
        return opened;
    }

    /**
     * For a value that Jackson reads in one piece: the patch merged into the JSON of the old value. If the mapper does
     * not read back what it writes, the patch replaces the value instead. So it does for an entity, which is looked up.
     */
    @Nullable
    Object mergedAsJson(ValueMapping mapping, Map<String, @Nullable Object> json, @Nullable Object old, Position at) {
        if (at.inArray()) {
            return json;
        } else if (mapping.form() == Form.TREE || mapping.form() == Form.UNTYPED) {
            return JsonTree.merge(old == null ? null : written(mapping, old, at), json);
        } else if (old == null || Persistence.isEntity(old.getClass())) {
            return JsonTree.merge(null, json);
        }
        try {
            Object written = written(mapping, old, at);
            Object back = written instanceof Map<?, ?> ? mapping.read(JsonTree.text(written)) : null;
            boolean roundTrip = back != null
                    && (new DataEquality(graph).test(old, back)
                            || mapping.write(back).equals(mapping.write(old)));
            return JsonTree.merge(roundTrip ? written : null, json);
        } catch (RuntimeException noRoundTrip) {
            return JsonTree.merge(null, json);
        }
    }

    /** The JSON of an old value, by the serializer of its property if it has one. */
    @Nullable
    Object written(ValueMapping mapping, Object old, Position at) {
        MappedProperty property = at.property();
        Object holder = at.holder();
        Map<String, @Nullable Object> alone = holder == null || property == null || mapping.form() != Form.WHOLE
                ? null
                : JsonTree.asObject(parser.apply(mapping.writeProperty(holder, property.name(), null)));
        return alone != null && alone.size() == 1 ? alone.values().iterator().next() : parser.apply(mapping.write(old));
    }
}
