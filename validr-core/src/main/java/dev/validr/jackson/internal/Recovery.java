package dev.validr.jackson.internal;

import dev.validr.internal.reflect.Layout;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.Segment;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The second read of one payload: notes each value that fails, skips to its end and gives null or zero for it. */
public final class Recovery {
    /** Failures that result fields hold do not fail the payload, but each costs an exception. */
    private static final int HELD_PER_ERROR = 100;

    public interface Read<X extends Exception> {
        @Nullable
        Object value() throws X;
    }

    /** Reads the remaining properties into a bean or a map. */
    public interface Resume<X extends Exception> {
        @Nullable
        Object into(Object bean) throws X;
    }

    private final Dialect dialect;
    private final Diagnosis diagnosis;
    private final List<BindingFailure> failures = new ArrayList<>();
    private long budget;
    private int failed;
    private boolean outOfOrder;
    private @Nullable Frame top;

    Recovery(Dialect dialect, int maxErrors) {
        this.dialect = dialect;
        this.diagnosis = new Diagnosis(dialect.names());
        this.budget = (long) HELD_PER_ERROR * maxErrors;
    }

    List<BindingFailure> failures() {
        return failures;
    }

    /** Whether more failures were found than can be reported, so that the read is being given up. */
    boolean isExhausted() {
        return budget < 0;
    }

    /** Jackson puts unknown and unwrapped properties aside and reads them last. */
    boolean isOutOfOrder() {
        return outOfOrder;
    }

    private @Nullable Frame recovering() {
        return top == null || top.target.foreign() ? null : top;
    }

    public <X extends Exception> @Nullable Object read(
            Target target, @Nullable Subtypes subtypes, Cursor<X> cursor, Read<X> read, @Nullable Resume<X> resume)
            throws X {
        if (top != null && top.target.foreign()) {
            return read.value();
        }
        Frame frame = new Frame(top, target, subtypes, cursor, failed);
        Object own = cursor.context();
        outOfOrder |= target.renaming() != null;
        top = frame;
        try {
            for (Read<X> next = read; ; ) {
                try {
                    return withoutLostKey(next.value(), frame);
                } catch (Exception e) {
                    Mishap mishap = dialect.explain(e);
                    Object unfinished = resume == null ? null : unfinished(frame, mishap, cursor, own);
                    if (isExhausted()
                            || diagnosis.isBadUse(mishap, target.type())
                            || (frame.isInsideValue() && unfinished == null)) {
                        throw e;
                    }
                    blame(frame, mishap, cursor, unfinished != null && target.bean());
                    if (resume == null || unfinished == null) {
                        skipTo(frame.first.opens() ? frame.slot.context() : cursor.context(), cursor);
                        return Layout.zero(target.type());
                    }
                    skipTo(own, cursor);
                    next = () -> cursor.next() == Token.NAME ? resume.into(unfinished) : unfinished;
                }
            }
        } finally {
            top = frame.parent;
            if (frame.parent != null && frame.parent.target.bean() && failed > frame.failedBefore) {
                frame.parent.lastFailed = target.property();
            }
        }
    }

    /** The bean whose setter threw, or the map that has no place for the null of a failed key: either can go on. */
    private static @Nullable Object unfinished(Frame frame, Mishap mishap, Cursor<?> cursor, Object own) {
        if (cursor.token() == Token.NAME) {
            return null;
        } else if (frame.lostKey) {
            return cursor.filling(own) instanceof Map<?, ?> map ? map : null;
        }
        boolean inSetter = frame.target.bean() && mishap.property() != null && cursor.context() == own;
        return inSetter && frame.target.type().isInstance(mishap.bean()) ? mishap.bean() : null;
    }

    /** What a constructor or setter throws when it is given the null of a failed value is no news. */
    private <X extends Exception> void blame(Frame frame, Mishap mishap, Cursor<X> cursor, boolean inSetter) throws X {
        boolean follows = inSetter ? Objects.equals(frame.lastFailed, mishap.property()) : failed > frame.failedBefore;
        if (!follows) {
            add(diagnosis.of(
                    frame,
                    mishap,
                    cursor.token() == Token.STRING || cursor.token() == Token.INTEGER ? cursor.text() : ""));
        }
    }

    private static <X extends Exception> void skipTo(Object context, Cursor<X> cursor) throws X {
        boolean open = true;
        while (open && cursor.context() != context) {
            open = cursor.next() != Token.NONE;
        }
    }

    private static @Nullable Object withoutLostKey(@Nullable Object value, Frame frame) {
        if (frame.lostKey && value instanceof HashMap<?, ?> map) {
            map.remove(null);
        }
        return value;
    }

    /** Reads an array of primitives through the deserializer of its elements. */
    public <X extends Exception> @Nullable Object readPrimitives(Target target, Cursor<X> cursor, Read<X> element)
            throws X {
        return read(
                target,
                null,
                cursor,
                () -> {
                    Class<?> type = target.type().getComponentType();
                    List<@Nullable Object> elements = new ArrayList<>();
                    while (cursor.next() != Token.END) {
                        elements.add(element.value());
                    }
                    Object array = Array.newInstance(type, elements.size());
                    for (int i = 0; i < elements.size(); i++) {
                        Array.set(array, i, Objects.requireNonNullElse(elements.get(i), Layout.zero(type)));
                    }
                    return array;
                },
                null);
    }

    /** Reads what stands for a null or missing value, which the mapper may refuse for a primitive. */
    public <X extends Exception> @Nullable Object readNull(Target target, Cursor<?> cursor, Read<X> read) throws X {
        try {
            return read.value();
        } catch (Exception e) {
            Frame frame = recovering();
            if (frame == null || isExhausted()) {
                throw e;
            }
            Segment segment = frame.segmentOf(target, cursor.slot());
            frame.lastFailed = target.property();
            add(Diagnosis.at(frame, segment, "required", Map.of(), null));
            return Layout.zero(target.type());
        }
    }

    /** Reads a key of the current map; null if it fails. */
    public <X extends Exception> @Nullable Object readKey(Class<?> type, String key, Read<X> read) throws X {
        try {
            return read.value();
        } catch (Exception e) {
            Frame frame = recovering();
            if (frame == null) {
                throw e;
            }
            frame.lostKey = true;
            add(diagnosis.ofKey(frame, type, key, e));
            return null;
        }
    }

    /** Notes an error on a property of the current bean; false if Jackson has to throw instead. */
    public boolean note(Segment property, String code) {
        Frame frame = recovering();
        if (frame != null) {
            outOfOrder = true;
            add(Diagnosis.at(frame, property, code, Map.of(), null));
        }
        return frame != null;
    }

    private void add(BindingFailure failure) {
        failures.add(failure);
        failed += failure.code().equals("unknown_field") ? 0 : 1;
        budget -= failure.holder() == null ? HELD_PER_ERROR : 1;
        if (isExhausted()) {
            throw new IllegalStateException("Too many failures to go on reading");
        }
    }
}
