package dev.validr.spring.internal.json;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a JSON array, or a sequence of values such as NDJSON, into the bytes of its elements as they arrive. It knows
 * only brackets, strings and separators: the reader of each element finds any other fault.
 */
public final class JsonElementSplitter {
    private static final byte[] MALFORMED = {','};

    private final int maxSize;
    private final @Nullable Utf8Transcoder transcoder;
    private final ByteArrayOutputStream element = new ByteArrayOutputStream();
    private final List<byte[]> whole = new ArrayList<>();
    private State state;
    private boolean inArray;
    private int depth;
    private boolean quoted;
    private boolean escaped;

    private enum State {
        START,
        FIRST,
        NEXT,
        INSIDE,
        AFTER,
        END,
        BROKEN
    }

    /** An element over the size comes out one byte too long, and is the last. All come out in UTF-8. */
    public JsonElementSplitter(int maxSize, boolean mayBeArray, @Nullable Charset charset) {
        this.transcoder =
                charset == null || charset.equals(StandardCharsets.UTF_8) ? null : new Utf8Transcoder(charset);
        this.maxSize = maxSize;
        this.state = mayBeArray ? State.START : State.FIRST;
    }

    /** The elements that these bytes complete. After a fault, one that is malformed is the last. */
    public List<byte[]> feed(byte[] sent) {
        byte[] bytes = transcoder == null ? sent : transcoder.feed(sent);
        for (int i = 0; i < bytes.length && state != State.BROKEN; i++) {
            accept(bytes[i]);
        }
        if (transcoder != null && transcoder.isBroken() && state != State.BROKEN) {
            whole.add(MALFORMED);
            state = State.BROKEN;
        }
        return drain();
    }

    /** Whether the body has begun with a bracket. */
    public boolean wasArray() {
        return inArray;
    }

    public List<byte[]> end() {
        if (transcoder != null && transcoder.isInCharacter() && state != State.BROKEN) {
            whole.add(MALFORMED);
        } else if (state == State.INSIDE && !inArray) {
            finishElement();
        } else if (inArray && state != State.END && state != State.BROKEN) {
            whole.add(MALFORMED);
        }
        return drain();
    }

    private List<byte[]> drain() {
        List<byte[]> done = List.copyOf(whole);
        whole.clear();
        return done;
    }

    private void accept(byte b) {
        boolean space = b == ' ' || b == '\n' || b == '\r' || b == '\t';
        if (state == State.INSIDE && depth == 0 && !quoted && (space || b == ',' || b == ']')) {
            finishElement(); // A number or a word ends only with what follows it.
        }
        if (state == State.INSIDE) {
            append(b);
        } else if (space
                || (b < 0
                        && (state == State.START
                                || (state == State.FIRST && !inArray)))) { // The latter is a byte-order mark.
            return;
        } else if (state == State.START && b == '[') {
            inArray = true;
            state = State.FIRST;
        } else if (inArray && b == ']' && (state == State.FIRST || state == State.AFTER)) {
            state = State.END;
        } else if (inArray && b == ',' && state == State.AFTER) {
            state = State.NEXT;
        } else if (b == ',' || b == ']' || b == '}' || state == State.END || (inArray && state == State.AFTER)) {
            whole.add(MALFORMED);
            state = State.BROKEN;
        } else {
            state = State.INSIDE;
            append(b);
        }
    }

    private void append(byte b) {
        element.write(b);
        boolean closes = !escaped && (quoted ? b == '"' : b == '}' || b == ']');
        depth += quoted ? 0 : b == '{' || b == '[' ? 1 : closes ? -1 : 0;
        quoted = quoted ? !closes : b == '"';
        escaped = quoted && !escaped && b == '\\';
        if (element.size() > maxSize) {
            finishElement();
            state = State.BROKEN;
        } else if (closes && depth <= 0) {
            finishElement();
        }
    }

    private void finishElement() {
        whole.add(element.toByteArray());
        element.reset();
        state = State.AFTER;
    }
}
