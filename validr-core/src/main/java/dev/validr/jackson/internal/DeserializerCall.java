package dev.validr.jackson.internal;

import dev.validr.ValidationResult;
import dev.validr.internal.reflect.ReachableTypes;
import dev.validr.spi.Segment;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One call of a deserializer in a {@link RecoveringRead}: where it stood in the document, and what it gave. The finished calls
 * form the {@link ReadTree}. Several may stand at one path, such as those for an {@code Optional} and for its content.
 */
public final class DeserializerCall {
    /** Only a few deserializers read nested JSON themselves, such as those for an inner class or a Guava table. */
    private static final int MAX_STEPS = 8;

    final @Nullable DeserializerCall parent;
    final ReadTarget target;
    final @Nullable TypeIdInfo typeId;
    final Token first;
    final TokenStream.Slot slot;

    /** The parser's context inside the value. */
    final Object context;

    /** The steps from the parent. Empty if the parent's value is read again: as a subtype, a delegate or a content. */
    final List<Segment> steps;

    final WirePath path;

    /** The path of the nearest {@code ValidationResult} at or around this value. */
    final @Nullable WirePath result;

    /** How many values had failed when this one began. */
    final int failedBefore;

    /** The last of this bean's properties whose value failed. */
    @Nullable
    String lastFailed;

    /** Whether a key of this map failed to bind, so that Jackson was given null for it. */
    boolean hasFailedKey;

    /** Whether two different keys of this map were read as the same one. */
    boolean hasMergedKeys;

    /** Whether the value or a part of it failed to bind. */
    boolean incomplete;

    /** For a map whose keys are converted: the text that each key was read from. */
    Map<Object, String> keys = Map.of();

    /** For a collection: how many of the elements that were read are not null. */
    int elements;

    @Nullable
    Object value;

    /** The finished calls inside this one. Null if there are none, or if the tree does not keep them. */
    @Nullable
    ValueParts parts;

    /** This value's node among the sets with repeats, once one was found at or under it. */
    @Nullable
    MarkedPaths repeats;

    DeserializerCall(
            @Nullable DeserializerCall parent,
            ReadTarget target,
            @Nullable TypeIdInfo typeId,
            TokenStream<?> tokens,
            int failedBefore) {
        this.parent = parent;
        this.target = target;
        this.typeId = typeId;
        this.first = tokens.token();
        this.slot = tokens.slot();
        this.context = tokens.context();
        this.failedBefore = failedBefore;
        if (parent == null) {
            this.steps = tokens.stepsFromRoot(slot); // A wrapped root has one.
        } else {
            this.steps = standsAtPathOf(parent) ? List.of() : parent.stepsTo(target, slot, tokens);
        }
        this.path = (parent == null ? WirePath.ROOT : parent.path).then(steps);
        this.result = target.type() == ValidationResult.class ? path : parent == null ? null : parent.result;
    }

    private boolean standsAtPathOf(DeserializerCall owner) {
        return isUnwrappedIn(owner)
                || isInsideValue()
                || (owner.slot.context() == slot.context() && !owner.isInsideValue())
                || (owner.typeId != null && owner.typeId.isExternal());
    }

    /** Jackson also renames the plain beans inside an unwrapped one, but those stand under their own key. */
    private boolean isUnwrappedIn(DeserializerCall owner) {
        return target.renaming() != null
                && (owner.target.renaming() == null
                        || target.property() == null
                        || !owner.target.rename(target.property()).equals(slot.name()));
    }

    /** Whether reading began after the value's first token, as it does once a type id has been read. */
    boolean isInsideValue() {
        return first == Token.NAME || first == Token.END;
    }

    boolean isObject() {
        return first == Token.OBJECT || isInsideValue();
    }

    /** The steps to a part. A bean's own name for a property is preferred to the parser's, which may be an alias. */
    List<Segment> stepsTo(ReadTarget child, TokenStream.Slot at, TokenStream<?> tokens) {
        List<Segment> deeper = at.context() == context || typeId != null || !first.opens()
                ? null
                : tokens.stepsTo(at, context, MAX_STEPS);
        if (deeper != null) {
            return deeper;
        } else if (target.bean()
                && typeId == null
                && child.property() != null
                && !(first == Token.ARRAY && at.index() >= 0)) {
            return List.of(new Segment.Name(target.rename(child.property())));
        } else if (at.name() != null) {
            return List.of(hasKeys() ? new Segment.Key(at.name()) : new Segment.Name(at.name()));
        }
        return at.index() < 0 ? List.of() : List.of(new Segment.Index(at.index()));
    }

    boolean hasKeys() {
        return typeId == null
                && (Map.class.isAssignableFrom(target.type()) || ReachableTypes.isLibraryContainer(target.type()));
    }

    /** The call that read this value's parts, past those for a type id, a wrapper or a delegate. */
    DeserializerCall innermost() {
        DeserializerCall only = parts == null ? null : parts.only();
        boolean passesOn = only != null && (typeId != null || (only.steps.isEmpty() && only.target.renaming() == null));
        return passesOn ? Objects.requireNonNull(only).innermost() : this;
    }
}
