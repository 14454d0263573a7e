package dev.validr.jackson.internal;

import dev.validr.ValidationResult;
import dev.validr.internal.engine.input.FailureTree;
import dev.validr.internal.engine.input.InputNode;
import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.Wrapper;
import dev.validr.spi.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * One value of the payload, matched to its place in the {@link ReadTree}. Where the tree has no such place, as for a
 * missing key, the path goes on by the names that the mapper gives to the classes' fields.
 */
final class ReadNode implements InputNode {
    private final ReadTree tree;
    private final WirePath path;
    private final @Nullable FailureTree failures;
    private final @Nullable MarkedPaths repeats;
    private final ReadNode root;

    /** The value as the tree's read built it. The engine may be walking a cleaned copy, or the first read's value. */
    private final @Nullable Object value;

    /** The call that read the value. Null if the tree has none. */
    private final @Nullable DeserializerCall call;

    /** For a value without a call: how to name its fields. */
    private final WireNames.Naming naming;

    /** Set if this is the map that takes a bean's unknown keys. Those stand in the bean's own JSON object. */
    private final @Nullable DeserializerCall bean;

    private ReadNode(ReadTree tree, @Nullable FailureTree failures) {
        this.tree = tree;
        this.path = WirePath.ROOT;
        this.failures = failures;
        this.repeats = tree.repeats;
        this.root = this;
        this.value = null;
        this.call = null;
        this.naming = WireNames.Naming.OUTSIDE;
        this.bean = null;
    }

    private ReadNode(
            ReadNode parent,
            WirePath path,
            @Nullable Object value,
            @Nullable DeserializerCall call,
            WireNames.Naming naming,
            @Nullable DeserializerCall bean) {
        this.tree = parent.tree;
        this.root = parent.root;
        this.path = path;
        this.value = value;
        this.call = call;
        this.naming = naming;
        this.bean = bean;
        // A value that was read elsewhere, such as one that is referred to by its object id, is not under its parent.
        List<Segment> steps = path.after(parent.path);
        ReadNode from = steps == null ? root : parent;
        steps = steps == null ? path.segments() : steps;
        this.failures = FailureTree.at(from.failures, steps);
        this.repeats = MarkedPaths.find(from.repeats, steps);
    }

    private ReadNode(ReadNode other, @Nullable FailureTree failures) {
        this.tree = other.tree;
        this.path = other.path;
        this.failures = failures;
        this.repeats = other.repeats;
        this.root = other.root;
        this.value = other.value;
        this.call = other.call;
        this.naming = other.naming;
        this.bean = other.bean;
    }

    static ReadNode root(ReadTree tree, @Nullable FailureTree failures) {
        ReadNode document = new ReadNode(tree, failures);
        return tree.root == null ? document : document.at(tree.root, tree.root.value);
    }

    private ReadNode at(DeserializerCall found, @Nullable Object part) {
        return new ReadNode(this, found.path, part, found, WireNames.Naming.OUTSIDE, null);
    }

    @Override
    public ReadNode child(Segment step, @Nullable Object ignored) {
        Object owner = content(value);
        DeserializerCall source = step instanceof Segment.Element ? null : tree.sourceOf(owner);
        DeserializerCall reader = source != null ? source : call;
        Object part = part(owner, step);
        DeserializerCall entry = bean != null && step instanceof Segment.Key key ? keyIn(bean, key) : null;
        if (entry != null) {
            return at(entry, part);
        }
        reader = reader == null ? null : reader.innermost();
        DeserializerCall found = reader == null ? null : find(reader, owner, step, part);
        found = found == null ? tree.sourceOf(part) : found;
        if (found != null) {
            return at(found, part);
        }
        List<Segment> steps = new ArrayList<>(2);
        if (reader == null) {
            WireNames.Naming next = tree.names.name(spelled(step), naming, steps);
            return new ReadNode(this, path.then(steps), part, null, next, null);
        }
        Segment asRead =
                step instanceof Segment.Field field ? new Segment.Field(classRead(reader, field), field.name()) : step;
        WireNames.Naming next = tree.names.name(spelled(asRead), WireNames.Naming.inside(reader.target::rename), steps);
        return new ReadNode(this, reader.path.then(steps), part, null, next, part instanceof Map<?, ?> ? reader : null);
    }

    /** An element that is still the instance that was read has only its own failures. A copy has those of any element. */
    @Override
    public ReadNode setElement(int position, @Nullable Object element) {
        ReadNode any = child(new Segment.Element(), element);
        DeserializerCall source = failures == null ? null : tree.sourceOf(element);
        List<Segment> steps = source == null ? null : source.path.after(path);
        return steps != null && !steps.isEmpty() && steps.get(0) instanceof Segment.Index
                ? new ReadNode(any, FailureTree.at(failures, steps.subList(0, 1)))
                : any;
    }

    private Segment spelled(Segment step) {
        return step instanceof Segment.Key key && !(key.key() instanceof String)
                ? new Segment.Key(tree.names.spell(key.key()))
                : step;
    }

    private static @Nullable Object content(@Nullable Object value) {
        Object content = Wrapper.content(value);
        return content instanceof ValidationResult.Valid<?> valid ? content(valid.value()) : content;
    }

    private @Nullable Object part(@Nullable Object owner, Segment step) {
        if (owner != null && step instanceof Segment.Field field) {
            return tree.fieldAsRead(owner, field.name());
        } else if (step instanceof Segment.Index index) {
            List<?> elements = tree.elementsOf(owner);
            return index.index() < elements.size() ? elements.get(index.index()) : null;
        }
        // A sorted map throws for a key that it cannot compare.
        return owner instanceof Map<?, ?> map && step instanceof Segment.Key key && !(map instanceof SortedMap<?, ?>)
                ? map.get(key.key())
                : null;
    }

    /** The call that read a part. It is the owner's own where the document has no step for the part. */
    private @Nullable DeserializerCall find(
            DeserializerCall reader, @Nullable Object owner, Segment step, @Nullable Object part) {
        if (step instanceof Segment.Index index) {
            if (reader.first != Token.ARRAY || reader.parts == null) {
                return reader.first == Token.ARRAY ? null : reader;
            }
            DeserializerCall element = reader.parts.element(tree.elementsOf(owner), index.index());
            return element == null ? reader : element;
        } else if (step instanceof Segment.Key key) {
            return reader.isObject() ? keyIn(reader, key) : reader;
        }
        return step instanceof Segment.Field field ? findField(reader, field, part) : null;
    }

    private @Nullable DeserializerCall keyIn(DeserializerCall object, Segment.Key key) {
        String sent = object.keys.get(key.key());
        return object.parts == null ? null : object.parts.key(sent == null ? tree.names.spell(key.key()) : sent);
    }

    private @Nullable DeserializerCall findField(DeserializerCall reader, Segment.Field field, @Nullable Object part) {
        Class<?> read = classRead(reader, field);
        boolean converted = read != field.owner();
        if (reader.parts != null) {
            String name = reader.target.bean() ? tree.names.wireName(read, field.name()) : null;
            DeserializerCall found = name == null ? null : reader.parts.property(name);
            // A creator or a converter may have stored a property's value in a field of another name.
            if (found == null && (converted || (part != null && !ReadTree.isShared(part)))) {
                found = reader.parts.giving(part);
            }
            if (found != null) {
                return found;
            }
        }
        // Take {"label":[]}, from which a creator fills the field `text`. No key is known to fill `text`, so it may be
        // null because `label` failed. Such a field is given the whole object's place, as is one of a converted class.
        boolean unknownKey = (reader.incomplete || converted)
                && !tree.names.isFilled(read, field.name())
                && ClassLayout.of(field.owner()).property(field.name()) != null;
        return !reader.isObject() || unknownKey || (reader.hasKeys() && part instanceof Map<?, ?>) ? reader : null;
    }

    /** The field's own class, unless a converter or a creator has made the object from another one. */
    private static Class<?> classRead(DeserializerCall call, Segment.Field field) {
        Object read = call.value;
        return read != null && call.target.bean() && !field.owner().isInstance(read) ? read.getClass() : field.owner();
    }

    @Override
    public List<Segment> path() {
        return path.segments();
    }

    @Override
    public @Nullable FailureTree failures() {
        return failures;
    }

    @Override
    public boolean droppedRepeats() {
        return repeats != null && repeats.mark != MarkedPaths.UNMARKED;
    }
}
