package dev.validr.spring.internal.form;

import dev.validr.internal.engine.input.FailureTree;
import dev.validr.internal.engine.input.InputNode;
import dev.validr.internal.integration.PayloadClasses;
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
 * @param sent null if nothing was sent for the value
 */
record FormNode(
        InputNode names,
        Form form,
        Source source,
        Class<?> type,
        @Nullable SentFields sent) implements InputNode {
    /** Whether the form's object was there before the request. */
    enum Age {
        /** The binder has built it for this request. */
        NEW,
        /** It was in the model or the session, and may be stored data. */
        EARLIER,
        /** It was there before, and accompanies another object. */
        CONTEXT
    }

    /** What all nodes of one form share. */
    record Form(Object value, Age age, LookedUpValues lookups) {}

    static InputNode root(InputNode names, Form form, SentFields sent, boolean isGetOrHead) {
        Class<?> type = ClassUtils.getUserClass(form.value);
        boolean written = form.age == Age.NEW || sent.reach(type);
        boolean untouched = !written && (form.age == Age.CONTEXT || isGetOrHead);
        return new FormNode(names, form, untouched ? Source.STORED : Source.MERGED, type, written ? sent : null);
    }

    @Override
    public InputNode child(Segment step, @Nullable Object value) {
        Object content = PayloadClasses.content(value);
        boolean converted = sent != null && sent.isLeaf(); // The text of a whole collection.
        SentFields below = sent == null || converted ? sent : sent.at(step);
        return new FormNode(
                names.child(step, value),
                form,
                source != Source.MERGED || content == null ? source : sourceOf(content, step, below),
                content == null ? Object.class : content.getClass(),
                below);
    }

    private Source sourceOf(Object content, Segment step, @Nullable SentFields below) {
        boolean many = content instanceof Iterable<?> || content instanceof Map<?, ?> || content instanceof Object[];
        if (below == null) {
            boolean stored = PayloadClasses.isRow(content.getClass())
                    || form.age == Age.CONTEXT
                    || (form.age == Age.EARLIER
                            && (many || !(step instanceof Segment.Field) || PayloadClasses.isRow(type)));
            return stored ? Source.STORED : Source.MERGED;
        } else if (below.isLeaf() && !many) {
            return form.lookups.wasLookedUp(content, below) ? Source.STORED : Source.SENT;
        }
        return Source.MERGED;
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
        return source == Source.SENT
                || form.age == Age.NEW
                || (sent != null && sent.at(new Segment.Field(type, field)) != null);
    }

    @Override
    public boolean wasSentKey(Object key) {
        return source == Source.SENT || (form.age == Age.NEW && !PayloadClasses.isRow(key.getClass()));
    }

    /** A form that a {@code @ModelAttribute} method has made afresh still gets its defaults. */
    @Override
    public boolean takesDefaults() {
        return form.age == Age.EARLIER && sent != null && !PayloadClasses.isRow(type);
    }

    @Override
    public boolean checksOnlySentFields() {
        return source == Source.MERGED && form.age == Age.CONTEXT;
    }
}
