package dev.validr.jackson.internal;

import dev.validr.internal.engine.Engine;
import dev.validr.internal.reflect.Causes;
import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.DeclarationException;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.Segment;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A read that goes on after a value fails to bind. It notes the failure, skips to the end of the value, and gives Jackson
 * null or zero for it. Meanwhile it builds the {@link ReadTree}.
 *
 * <p>A deserializer calls {@link #enter}, and then {@link #leave} or {@link #recover}. It does not pass its work as a
 * lambda, because each frame on the stack is there once for every level of the JSON.
 */
public final class RecoveringRead {
    /** A failure inside a {@code ValidationResult} does not fail the payload, so this many count as one error. */
    private static final int HELD_PER_ERROR = 100;

    /** A failure takes time and memory in proportion to its depth, so a held one counts again for so many steps. */
    private static final int STEPS_PER_UNIT = 16;

    /** How often a setter may throw again for a key that has failed already. Each time costs an exception. */
    private static final int MAX_REPEATS = 100;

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

    final ReadTree tree;

    private final JacksonAdapter jackson;
    private final FailureDescriber describer;
    private final List<BindingFailure> failures = new ArrayList<>();
    private final boolean lenient;
    private final @Nullable Object patch;

    /** How many more failures may be noted, in units of one that a {@code ValidationResult} holds. */
    private long budget;

    /** How many values have failed so far. An unknown key is a failure, but no value. */
    private int failed;

    private int refusedNulls;
    private boolean outOfOrder;
    private @Nullable DeserializerCall current;
    private @Nullable Object value;
    private @Nullable Exception setUpFault;

    RecoveringRead(JacksonAdapter jackson, Engine engine, int documentLength, @Nullable Object patch) {
        this.patch = patch;
        this.jackson = jackson;
        this.describer = new FailureDescriber(jackson.names());
        this.lenient = engine.isLenient();
        this.tree = new ReadTree(jackson.names(), documentLength);
        this.budget = (long) HELD_PER_ERROR * engine.limits().errors();
    }

    void run(Read<IOException> payload) {
        try {
            value = payload.value();
        } catch (IOException | RuntimeException e) {
            JacksonFailure.Kind kind = jackson.explain(e).kind();
            boolean notTheClients = kind == JacksonFailure.Kind.DEFINITION || kind == JacksonFailure.Kind.REFUSED;
            setUpFault = !isGivenUp() && notTheClients ? e : null;
            tree.root = null;
        }
    }

    /** Throws what ended the read, if that was a fault in the application's classes or mapper. */
    void throwSetUpFault() throws Exception {
        if (setUpFault != null) {
            throw Objects.<Exception>requireNonNullElse(
                    Causes.find(setUpFault, DeclarationException.class), setUpFault);
        }
    }

    @Nullable
    Object value() {
        return value;
    }

    List<BindingFailure> failures() {
        return failures;
    }

    /** The failures of maps in which two keys became one. */
    List<BindingFailure> mergedKeys() {
        return failures.stream()
                .filter(failure -> failure.params().equals(REPEATED_KEY))
                .toList();
    }

    /** Whether the failures may have been found in another order than the document's. */
    boolean isOutOfOrder() {
        return outOfOrder;
    }

    /** What a patch's own deserializers need. Null unless a patch is being read. */
    public @Nullable Object patchState() {
        return patch;
    }

    private boolean isGivenUp() {
        return budget < 0;
    }

    /** The value that is being read. Null inside a user's deserializer, which must see Jackson's exceptions itself. */
    private @Nullable DeserializerCall recovering() {
        return current == null || current.target.foreign() ? null : current;
    }

    /** Starts a value. Gives null if the deserializer is to read it without this recovery. */
    public @Nullable DeserializerCall enter(ReadTarget target, @Nullable TypeIdInfo typeId, TokenStream<?> tokens) {
        if (current != null && current.target.foreign()) {
            return null;
        }
        outOfOrder |= target.renaming() != null;
        current = new DeserializerCall(current, target, typeId, tokens, failed);
        return current;
    }

    /** Ends a value that Jackson has read, and gives it. */
    public @Nullable Object leave(DeserializerCall call, @Nullable Object read) {
        if (call.hasFailedKey && read instanceof HashMap<?, ?> map) {
            map.remove(null);
        } else if (read instanceof SortedMap<?, ?> map && !lenient && !call.hasMergedKeys && mergesKeys(map, call)) {
            add(FailureDescriber.at(call, null, "invalid", REPEATED_KEY, null));
        }
        finish(call, read);
        close(call);
        return read;
    }

    /** A sorted map also merges keys that differ but compare as equal, such as the decimals 1.0 and 1.00. */
    private static <K> boolean mergesKeys(SortedMap<K, ?> map, DeserializerCall call) {
        if (call.keys.size() <= map.size()) {
            return false;
        }
        @SuppressWarnings("unchecked") // They were read as this map's keys.
        Set<K> sent = (Set<K>) call.keys.keySet();
        Set<K> distinct = new TreeSet<>(map.comparator());
        distinct.addAll(sent);
        return distinct.size() < sent.size();
    }

    /**
     * Ends a value whose deserializer threw, and returns its placeholder.
     *
     * @throws X the exception itself, if it is not the client's fault or if the read cannot go on
     */
    @SuppressWarnings("unchecked") // What is not an X is unchecked.
    public <X extends Exception> @Nullable Object recover(
            DeserializerCall call, Exception thrown, TokenStream<X> tokens, @Nullable Resume<X> resume) throws X {
        try {
            for (Exception e = thrown; ; ) {
                if (isGivenUp() || Causes.find(e, DeclarationException.class) != null) {
                    throw (X) e;
                }
                JacksonFailure failure = jackson.explain(e);
                Object unfinished = resume == null ? null : unfinished(call, failure, tokens);
                if (failure.kind() == JacksonFailure.Kind.FORWARD
                        || describer.isSetUpFault(failure, call)
                        || (call.isInsideValue() && unfinished == null)) {
                    throw (X) e;
                }
                note(call, failure, tokens, unfinished != null && call.target.bean());
                if (resume == null || unfinished == null) {
                    if (failure.kind() == JacksonFailure.Kind.LIMIT) {
                        budget = -1; // The parser has stopped in the middle of a token.
                        throw (X) e;
                    }
                    skipTo(call.first.opens() ? call.slot.context() : tokens.context(), tokens);
                    return finish(call, ClassLayout.zero(call.target.type()));
                }
                skipTo(call.context, tokens);
                try {
                    return leave(call, tokens.next() == Token.NAME ? resume.into(unfinished) : unfinished);
                } catch (Exception next) {
                    e = next;
                }
            }
        } finally {
            close(call);
        }
    }

    private @Nullable Object finish(DeserializerCall call, @Nullable Object read) {
        call.value = read;
        call.incomplete = failed > call.failedBefore;
        tree.add(call);
        return read;
    }

    private void close(DeserializerCall call) {
        current = call.parent;
        if (call.parent != null && call.parent.target.bean() && failed > call.failedBefore) {
            call.parent.lastFailed = call.target.property();
        }
    }

    /** The object to go on filling: a bean whose setter threw, or a map that refused the null for a failed key. */
    private static @Nullable Object unfinished(DeserializerCall call, JacksonFailure failure, TokenStream<?> tokens) {
        if (tokens.token() == Token.NAME) {
            return null;
        } else if (call.hasFailedKey) {
            return tokens.filling(call.context) instanceof Map<?, ?> map ? map : null;
        }
        boolean inSetter = call.target.bean() && failure.property() != null && tokens.context() == call.context;
        return inSetter && call.target.type().isInstance(failure.bean()) ? failure.bean() : null;
    }

    /** Notes a failure, unless a constructor or a setter has only refused the null for a value that failed before. */
    private <X extends Exception> void note(
            DeserializerCall call, JacksonFailure failure, TokenStream<X> tokens, boolean inSetter) throws X {
        boolean follows = inSetter ? Objects.equals(call.lastFailed, failure.property()) : failed > call.failedBefore;
        if (!follows) {
            boolean hasText = failure.kind() != JacksonFailure.Kind.LIMIT
                    && (tokens.token() == Token.STRING || tokens.token() == Token.INTEGER);
            add(describer.of(call, failure, hasText ? tokens.text() : ""));
        } else if (inSetter && ++refusedNulls > failures.size() + MAX_REPEATS) {
            spend(budget + 1);
        }
    }

    private static <X extends Exception> void skipTo(Object context, TokenStream<X> tokens) throws X {
        boolean open = true;
        while (open && tokens.context() != context) {
            open = tokens.next() != Token.NONE;
        }
    }

    /** Reads what stands for a null or missing value, which the mapper may refuse for a primitive. */
    public <X extends Exception> @Nullable Object readNull(ReadTarget target, TokenStream<?> tokens, Read<X> read)
            throws X {
        DeserializerCall call = recovering();
        // For a value that is missing or that has just failed, the parser is at another token.
        DeserializerCall sent = call != null && tokens.token() == Token.NULL
                ? new DeserializerCall(call, target, null, tokens, failed)
                : null;
        try {
            return sent == null ? read.value() : finish(sent, read.value());
        } catch (Exception e) {
            if (call == null || isGivenUp() || jackson.explain(e).kind() == JacksonFailure.Kind.DEFINITION) {
                throw e;
            }
            WirePath path = call.path.then(call.stepsTo(target, tokens.slot(), tokens));
            call.lastFailed = target.property();
            add(FailureDescriber.atPath(call, path, "required", Map.of(), null));
            Object zero = ClassLayout.zero(target.type());
            return sent == null ? zero : finish(sent, zero);
        }
    }

    /** Reads a key of the current map. Gives null if it fails. */
    public <X extends Exception> @Nullable Object readKey(Class<?> type, String text, Read<X> read) throws X {
        DeserializerCall map = recovering();
        Object key;
        try {
            key = read.value();
        } catch (Exception e) {
            if (map == null || jackson.explain(e).kind() == JacksonFailure.Kind.DEFINITION) {
                throw e;
            }
            map.hasFailedKey = true;
            add(describer.ofKey(map, type, text, e));
            return null;
        }
        if (map != null && key != null) {
            map.keys = map.keys.isEmpty() ? new HashMap<>() : map.keys;
            String earlier = map.keys.put(key, text);
            boolean merged = earlier != null && !earlier.equals(text) && Map.class.isAssignableFrom(map.target.type());
            if (merged && !lenient && !map.hasMergedKeys) {
                map.hasMergedKeys = true;
                add(FailureDescriber.at(map, null, "invalid", REPEATED_KEY, null));
            }
        }
        return key;
    }

    /** Notes that the current bean lacks a property that the mapper requires. Gives false if Jackson has to throw instead. */
    public boolean noteMissing(String property) {
        return note(property, "required", Map.of());
    }

    /**
     * Notes a key that the current bean does not take. Gives false if Jackson has to throw instead.
     *
     * @param known the keys that this client may send, of which the error suggests one
     */
    public boolean noteUnknown(String key, List<String> known) {
        String suggestion = SimilarNames.nearest(key, known);
        return note(key, "unknown_field", suggestion == null ? Map.of() : Map.of("suggestion", suggestion));
    }

    private boolean note(String key, String code, Map<String, Object> params) {
        DeserializerCall call = recovering();
        if (call != null) {
            outOfOrder = true;
            add(FailureDescriber.at(call, new Segment.Name(key), code, params, null));
        }
        return call != null;
    }

    private void add(BindingFailure failure) {
        failures.add(failure);
        failed += failure.code().equals("unknown_field") ? 0 : 1;
        spend(failure.holder() == null ? HELD_PER_ERROR : 1 + failure.path().size() / STEPS_PER_UNIT);
    }

    private void spend(long cost) {
        budget -= cost;
        if (isGivenUp()) {
            throw new IllegalStateException("Too many failures to go on reading");
        }
    }
}
