package dev.validr.spring.internal.form;

import dev.validr.internal.engine.input.FailureTree;
import dev.validr.internal.engine.input.InputNode;
import dev.validr.internal.integration.PayloadClasses;
import dev.validr.internal.integration.TrialChanges;
import dev.validr.spi.Segment;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/**
 * How much of one value a form has brought.
 *
 * @param names the node that knows the value's path and its failures
 * @param value without its wrappers
 * @param sent null if no field names the value, though a setter may still have changed it
 * @param changed whether binding has changed something at or under the nearest field above the value
 * @param fields the path to the value without indexes and keys, as far as rejected values are on it; otherwise null
 */
record FormNode(
        InputNode names,
        Form form,
        Source source,
        @Nullable Object value,
        @Nullable SentFields sent,
        boolean changed,
        @Nullable String fields)
        implements InputNode {
    /** Whether the form's object was there before the request. */
    enum Age {
        /** The binder has built it for this request. */
        NEW,
        /** It was in the model or the session, and may be stored data. */
        EARLIER,
        /** It was there before, and accompanies another object. */
        CONTEXT
    }

    /**
     * What all nodes of one form share.
     *
     * @param changes null unless a copy was bound first
     * @param rejected see {@link RejectedFields}
     */
    record Form(
            Object value,
            Age age,
            LookedUpValues lookups,
            @Nullable TrialChanges changes,
            Set<String> rejected) {
        boolean isChanged(Object part) {
            return changes != null && changes.isChanged(part);
        }
    }

    static InputNode root(InputNode names, Form form, SentFields sent, boolean isGetOrHead) {
        boolean written = form.age == Age.NEW || sent.reach(ClassUtils.getUserClass(form.value));
        boolean untouched = !written && (isGetOrHead || (form.age == Age.CONTEXT && !form.isChanged(form.value)));
        return new FormNode(
                names, form, untouched ? Source.STORED : Source.MERGED, form.value, written ? sent : null, false, "");
    }

    @Override
    public InputNode child(Segment step, @Nullable Object part) {
        Object content = PayloadClasses.content(part);
        boolean converted = sent != null && sent.isLeaf(); // The text of a whole collection.
        SentFields below = sent == null || converted ? sent : sent.at(step);
        boolean changedBelow = step instanceof Segment.Field field
                ? value != null && form.changes != null && form.changes.leadsToChange(value, field.name())
                : changed;
        String fieldsBelow = RejectedFields.follow(form.rejected, fields, step);
        Source own = source == Source.SENT || source == Source.STORED || content == null
                ? source
                : sourceOf(content, step, below, changedBelow);
        return new FormNode(
                names.child(step, part),
                form,
                own == Source.STORED && source != Source.STORED && fieldsBelow != null ? Source.KEPT : own,
                content,
                below,
                changedBelow,
                fieldsBelow);
    }

    /** Spring's binder addresses the elements of a set by their position, and a page names its boxes that way. */
    @Override
    public InputNode setElement(int position, @Nullable Object element) {
        boolean indexed = sent != null && !sent.children.isEmpty();
        return child(indexed ? new Segment.Index(position) : new Segment.Element(), element);
    }

    private Source sourceOf(Object content, Segment step, @Nullable SentFields below, boolean changedBelow) {
        boolean many = content instanceof Iterable<?> || content instanceof Map<?, ?> || content instanceof Object[];
        boolean isRow = PayloadClasses.isRow(content.getClass());
        if (source == Source.KEPT) {
            return Source.STORED;
        } else if (below != null && (many || !below.isLeaf())) {
            return Source.MERGED;
        } else if (below != null) {
            return form.lookups.wasLookedUp(content, below) ? Source.STORED : Source.SENT;
        } else if (many ? changedBelow : form.isChanged(content)) {
            return Source.MERGED;
        } else if (!many
                && (changedBelow || form.age == Age.NEW)
                && form.changes != null
                && form.changes.isNew(content)) {
            return Source.SENT;
        }
        boolean stored = isRow
                || form.age == Age.CONTEXT
                || (form.age == Age.EARLIER && (many || !(step instanceof Segment.Field) || isRow()));
        return stored ? Source.STORED : Source.MERGED;
    }

    private boolean isRow() {
        return value != null && PayloadClasses.isRow(value.getClass());
    }

    @Override
    public List<Segment> path() {
        return names.path();
    }

    @Override
    public @Nullable FailureTree failures() {
        return names.failures();
    }

    @Override
    public boolean droppedRepeats() {
        return sent != null
                && sent.path != null
                && PropertyPaths.valueAt(sent.path, form.value) instanceof Set<?> set
                && sent.elements().stream().filter(StringUtils::hasText).count() > set.size();
    }

    @Override
    public boolean wasSent(String field) {
        if (source != Source.MERGED || value == null) {
            return source == Source.SENT;
        }
        return form.age == Age.NEW
                || (sent != null && sent.at(new Segment.Field(ClassUtils.getUserClass(value), field)) != null)
                || (form.changes != null && form.changes.wasWritten(value, field));
    }

    @Override
    public boolean wasSentKey(Object key) {
        return source == Source.SENT || (form.age == Age.NEW && !PayloadClasses.isRow(key.getClass()));
    }

    /** A form that a {@code @ModelAttribute} method has made afresh still gets its defaults. */
    @Override
    public boolean takesDefaults() {
        return form.age == Age.EARLIER && sent != null && !isRow();
    }

    @Override
    public boolean checksOnlySentFields() {
        return source == Source.MERGED && form.age == Age.CONTEXT;
    }
}
