package dev.validr.jackson.internal;

import dev.validr.internal.engine.Engine;
import dev.validr.internal.message.Paths;
import dev.validr.internal.reflect.Causes;
import dev.validr.internal.reflect.Layout;
import dev.validr.internal.reflect.Misuse;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.Segment;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The second read of one payload: notes each value that fails, skips to its end and gives null or zero for it. */
public final class Recovery {
    /** Failures that result fields hold do not fail the payload, but each costs an exception. */
    private static final int HELD_PER_ERROR = 100;

    private static final Map<String, Object> REPEATED_KEY = Map.of("reason", "repeated_key");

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
    private final FailureDescriber diagnosis;
    private final List<BindingFailure> failures = new ArrayList<>();
    private final boolean lenient;
    private final @Nullable Trace trace;
    private final @Nullable Merge patch;
    private final Set<String> setsWithRepeats = new HashSet<>();
    private long budget;
    private int failed;
    private boolean outOfOrder;
    private @Nullable Frame top;
    private @Nullable Object value;
    private @Nullable Exception badUse;

    Recovery(Dialect dialect, Engine engine, @Nullable Trace trace, @Nullable Merge patch) {
        this.patch = patch;
        this.dialect = dialect;
        this.diagnosis = new FailureDescriber(dialect.names());
        this.lenient = engine.isLenient();
        this.trace = trace;
        this.budget = (long) HELD_PER_ERROR * engine.limits().errors();
    }

    void run(Read<IOException> payload) {
        try {
            value = payload.value();
        } catch (IOException | RuntimeException e) {
            JacksonFailure.Kind kind = dialect.explain(e).kind();
            badUse = !isExhausted() && (kind == JacksonFailure.Kind.DEFINITION || kind == JacksonFailure.Kind.REFUSED)
                    ? e
                    : null;
        }
    }

    void throwBadUse() throws Exception {
        if (badUse != null) {
            throw Objects.<Exception>requireNonNullElse(Causes.find(badUse, Misuse.class), badUse);
        }
    }

    @Nullable
    Object value() {
        return value;
    }

    /** The client's path for one in Java's names; null if this read cannot tell. */
    @Nullable
    List<Segment> name(List<Segment> path) {
        return trace == null || value == null ? null : trace.name(value, path);
    }

    boolean hasRepeats() {
        return !setsWithRepeats.isEmpty();
    }

    boolean droppedRepeatsAt(List<Segment> path) {
        return setsWithRepeats.contains(Paths.pointer(path));
    }

    List<BindingFailure> mergedKeys() {
        return failures.stream()
                .filter(failure -> failure.params().equals(REPEATED_KEY))
                .toList();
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
            ReadTarget target,
            @Nullable Subtypes subtypes,
            TokenStream<X> cursor,
            Read<X> read,
            @Nullable Resume<X> resume)
            throws X {
        if (top != null && top.target.foreign()) {
            return read.value();
        }
        Frame frame = open(target, subtypes, cursor);
        Object own = frame.own;
        outOfOrder |= target.renaming() != null;
        top = frame;
        try {
            for (Read<X> next = read; ; ) {
                try {
                    Object made = withoutLostKey(next.value(), frame);
                    return finish(frame, frame.merge == null ? made : frame.merge.finish(frame, made));
                } catch (Exception e) {
                    if (Causes.find(e, Misuse.class) != null) {
                        throw e;
                    }
                    JacksonFailure mishap = dialect.explain(e);
                    Object unfinished = resume == null ? null : unfinished(frame, mishap, cursor, own);
                    if (isExhausted()
                            || mishap.kind() == JacksonFailure.Kind.FORWARD
                            || diagnosis.isBadUse(mishap, frame)
                            || (frame.isInsideValue() && unfinished == null)) {
                        throw e;
                    }
                    blame(frame, mishap, cursor, unfinished != null && target.bean());
                    if (resume == null || unfinished == null) {
                        if (mishap.kind() == JacksonFailure.Kind.LIMIT) {
                            budget = -1; // The parser has stopped in the middle of a token.
                            throw e;
                        }
                        skipTo(frame.first.opens() ? frame.slot.context() : cursor.context(), cursor);
                        return finish(frame, Layout.zero(target.type()));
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

    private Frame open(ReadTarget target, @Nullable Subtypes subtypes, TokenStream<?> cursor) {
        Frame frame = new Frame(top, target, subtypes, cursor, failed);
        frame.merge = top == null ? patch : top.merge == null ? null : top.merge.enter(top, frame);
        return frame;
    }

    /** Whether a patch is being read, for which the adapter has a mapper of its own. */
    public boolean isPatch() {
        return patch != null;
    }

    private @Nullable Merge merge() {
        return top == null || top.target.foreign() ? null : top.merge;
    }

    /** In a patch with no type id: the class of the value that is being patched. */
    public @Nullable Class<?> keptSubtype(Subtypes subtypes) {
        Merge merge = merge();
        return merge == null ? null : merge.keptSubtype(subtypes);
    }

    /** What Jackson is to fill in place of a new bean or builder. */
    public Object startFrom(Object fresh) {
        Merge merge = merge();
        return merge == null || top == null ? fresh : merge.startFrom(fresh, top.target.type());
    }

    /** In a patch: hands over the old value for a parameter of a creator that was not sent. */
    public void fill(String property, Class<?> parameter, Consumer<@Nullable Object> argument) {
        Merge merge = merge();
        if (merge != null) {
            merge.fill(property, parameter, argument);
        }
    }

    private @Nullable Object finish(Frame frame, @Nullable Object read) {
        frame.value = read;
        frame.damaged = failed > frame.failedBefore;
        if (frame.parent != null && read != null) {
            frame.parent.elements += frame.steps.isEmpty() && frame.first == Token.ARRAY ? frame.elements : 1;
        }
        if (frame.first == Token.ARRAY
                && read instanceof Set<?> set
                && frame.elements > set.stream().filter(Objects::nonNull).count()) {
            setsWithRepeats.add(Paths.pointer(frame.path()));
        }
        if (trace != null) {
            trace.add(frame);
        }
        return read;
    }

    /** The bean whose setter threw, or the map that has no place for the null of a failed key: either can go on. */
    private static @Nullable Object unfinished(Frame frame, JacksonFailure mishap, TokenStream<?> cursor, Object own) {
        if (cursor.token() == Token.NAME) {
            return null;
        } else if (frame.lostKey) {
            return cursor.filling(own) instanceof Map<?, ?> map ? map : null;
        }
        boolean inSetter = frame.target.bean() && mishap.property() != null && cursor.context() == own;
        return inSetter && frame.target.type().isInstance(mishap.bean()) ? mishap.bean() : null;
    }

    /** What a constructor or setter throws when it is given the null of a failed value is no news. */
    private <X extends Exception> void blame(
            Frame frame, JacksonFailure mishap, TokenStream<X> cursor, boolean inSetter) throws X {
        boolean follows = inSetter ? Objects.equals(frame.lastFailed, mishap.property()) : failed > frame.failedBefore;
        if (!follows) {
            add(diagnosis.of(
                    frame,
                    mishap,
                    mishap.kind() != JacksonFailure.Kind.LIMIT
                                    && (cursor.token() == Token.STRING || cursor.token() == Token.INTEGER)
                            ? cursor.text()
                            : ""));
        }
    }

    private static <X extends Exception> void skipTo(Object context, TokenStream<X> cursor) throws X {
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

    /** Reads what stands for a null or missing value, which the mapper may refuse for a primitive. */
    public <X extends Exception> @Nullable Object readNull(ReadTarget target, TokenStream<?> cursor, Read<X> read)
            throws X {
        Frame frame = recovering();
        // A value that is missing, or that has just failed, is asked for at another token.
        Frame sent = frame != null && cursor.token() == Token.NULL ? open(target, null, cursor) : null;
        try {
            return sent == null ? read.value() : finish(sent, read.value());
        } catch (Exception e) {
            if (frame == null || isExhausted() || dialect.explain(e).kind() == JacksonFailure.Kind.DEFINITION) {
                throw e;
            }
            List<Segment> steps = frame.stepsTo(target, cursor.slot(), cursor);
            frame.lastFailed = target.property();
            add(new BindingFailure(Paths.join(frame.path(), steps), "required", Map.of(), null, frame.holder()));
            return Layout.zero(target.type());
        }
    }

    /** Reads a key of the current map; null if it fails. */
    public <X extends Exception> @Nullable Object readKey(Class<?> type, String key, Read<X> read) throws X {
        Frame frame = recovering();
        Object value;
        try {
            value = read.value();
        } catch (Exception e) {
            if (frame == null || dialect.explain(e).kind() == JacksonFailure.Kind.DEFINITION) {
                throw e;
            }
            frame.lostKey = true;
            add(diagnosis.ofKey(frame, type, key, e));
            return null;
        }
        if (frame != null && value != null) {
            frame.lastKey = value;
            frame.keys = frame.keys.isEmpty() ? new HashMap<>() : frame.keys;
            String earlier = frame.keys.put(value, key);
            if (earlier != null
                    && !earlier.equals(key)
                    && !lenient
                    && Map.class.isAssignableFrom(frame.target.type())) {
                BindingFailure merged = FailureDescriber.at(frame, null, "invalid", REPEATED_KEY, null);
                if (!failures.contains(merged)) {
                    add(merged);
                }
            }
        }
        return value;
    }

    /** Notes an error on a property of the current bean; false if Jackson has to throw instead. */
    public boolean note(Segment property, String code) {
        Frame frame = recovering();
        if (frame != null) {
            outOfOrder = true;
            add(FailureDescriber.at(frame, property, code, Map.of(), null));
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
