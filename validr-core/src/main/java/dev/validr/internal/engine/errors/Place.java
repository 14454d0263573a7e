package dev.validr.internal.engine.errors;

import dev.validr.internal.engine.input.FailureTree;
import dev.validr.internal.engine.input.Input;
import dev.validr.internal.engine.input.InputNode;
import dev.validr.internal.message.Paths;
import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.CollectionCopies;
import dev.validr.internal.reflect.Property;
import dev.validr.internal.reflect.Wrapper;
import dev.validr.internal.value.KeyedList;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The location of a value in a payload: a link to the place that holds it, and the step from there. A place also steps
 * down the input's tree and the run's notes, so nothing is ever looked up by a whole path. A path is built only for an
 * error.
 */
public final class Place {
    /** In place of an index: the step is the name of a field. */
    public static final int FIELD = -1;

    /** In place of an index: the step is the key of a map's entry. */
    public static final int ENTRY = -2;

    /** In place of an index: the value is the payload itself. */
    public static final int ROOT = -3;

    /** In place of an index: the value is a map's key. JSON has that as text, so a path ends here. */
    private static final int KEY = -4;

    /** In place of an index: the step is a {@link Segment} from the path of an error that was made elsewhere. */
    private static final int GIVEN = -5;

    private static final Segment SET_ELEMENT = new Segment.Element();

    private static final byte COMPLETE = 0;
    private static final byte PARTIAL = 1;
    private static final byte PARTIAL_RESULT_CONTENT = 2;

    /** Null only for the place {@linkplain #above above the payload}, whose step is the input. */
    private final @Nullable Place parent;

    private final @Nullable Object value;
    private final @Nullable Object step;
    private final int index;
    private final short depth;

    // Every nested object gets a place, so the rest is packed to keep one at 40 bytes.
    private byte state;
    byte selection;
    private @Nullable InputNode node;
    private @Nullable PlaceNotes notes;

    /** The place of a value that the request brought completely. */
    public Place(@Nullable Place parent, @Nullable Object value, @Nullable Object step, int index) {
        this.parent = parent;
        this.value = value;
        this.step = step;
        this.index = index;
        this.depth = (short) (parent == null ? 0 : parent.depth + 1);
        if (parent != null && parent.notes != null) {
            this.notes = parent.notes.find(notesKey());
        }
    }

    /** The place that holds the payload. Without an input, errors have Java's names. */
    public static Place above(@Nullable Input input) {
        Place above = new Place(null, null, input, ROOT);
        above.state = input == null || input.isComplete() ? COMPLETE : PARTIAL;
        return above;
    }

    public Place root(@Nullable Object payload) {
        return child(payload, null, ROOT);
    }

    public Place field(String name, @Nullable Object child) {
        return child(child, name, FIELD);
    }

    public Place entry(@Nullable Object key, @Nullable Object child) {
        return child(child, key, ENTRY);
    }

    /** The place of a map's key itself. */
    public Place key(Object key) {
        return new Place(this, key, key, KEY);
    }

    public Place element(Object container, int position, @Nullable Object child) {
        // Most containers are an ArrayList, for which each test for an interface would be a search.
        if (container instanceof ArrayList<?>) {
            return child(child, null, position);
        } else if (container instanceof KeyedList<?> keyed) {
            return entry(keyed.key(position), child);
        } else if (Wrapper.isWrapper(container.getClass())) {
            return holding(child);
        }
        return child(child, CollectionCopies.isUnordered(container) ? SET_ELEMENT : null, position);
    }

    /** The place at the end of a path in Java's names that starts here. */
    public Place follow(List<Segment> path) {
        Place place = this;
        for (Segment segment : path) {
            if (segment instanceof Segment.Index position && position.index() >= 0) {
                place = place.child(null, null, position.index());
            } else if (segment instanceof Segment.Key key) {
                place = place.entry(key.key(), null);
            } else {
                place = place.child(null, segment, GIVEN);
            }
        }
        return place;
    }

    private Place child(@Nullable Object child, @Nullable Object childStep, int childIndex) {
        Place place = new Place(this, child, childStep, childIndex);
        if (state != COMPLETE) {
            InputNode childNode = place.node();
            boolean complete = childNode.failures() == null && childNode.source() == InputNode.Source.SENT;
            place.state = complete ? COMPLETE : PARTIAL;
        }
        return place;
    }

    /** The same place with the content of a wrapper in it. */
    public Place holding(@Nullable Object content) {
        Place place = new Place(parent, content, step, index);
        place.state = state;
        place.node = node;
        return place;
    }

    /** The same place with the content of a {@code ValidationResult} field in it, whose failures count from here on. */
    public Place holdingResult(@Nullable Object content) {
        Place place = holding(content);
        place.state = state == COMPLETE ? COMPLETE : PARTIAL_RESULT_CONTENT;
        return place;
    }

    public Place parent() {
        return Objects.requireNonNull(parent);
    }

    public @Nullable Object value() {
        return value;
    }

    public @Nullable Object step() {
        return step;
    }

    public int index() {
        return index;
    }

    /** How many objects and arrays the JSON has open here, this value included. */
    public int depth() {
        return depth;
    }

    // What the input says about the value.

    /** The input's node for this place. There must be an input. */
    public InputNode node() {
        if (node == null) {
            Place holder = parent();
            if (index == ROOT) {
                node = ((Input) Objects.requireNonNull(holder.step)).root();
            } else {
                node = index >= 0 && step != null
                        ? holder.node().setElement(index, value)
                        : holder.node().child(segment(), value);
            }
        }
        return node;
    }

    /** Whether the request brought all of the value, and all of it was bound. The input is then not asked about it. */
    public boolean isComplete() {
        return state == COMPLETE;
    }

    public InputNode.Source source() {
        return isComplete() ? InputNode.Source.SENT : node().source();
    }

    public boolean wasSent(String field) {
        return isComplete() || node().wasSent(field);
    }

    /** Whether the value itself failed to bind. */
    public boolean failed() {
        FailureTree failures = failures();
        return failures != null && failures.failed();
    }

    /** Whether the value or a part of it failed to bind. */
    public boolean hasFailures() {
        FailureTree failures = failures();
        return failures != null && failures.isIncomplete();
    }

    /** For a {@code ValidationResult} field: the failures that it has to report. */
    public List<BindingFailure> heldFailures() {
        FailureTree failures = isComplete() ? null : node().failures();
        return failures == null ? List.of() : failures.held();
    }

    private @Nullable FailureTree failures() {
        FailureTree failures = isComplete() ? null : node().failures();
        return failures != null && failures.isResult() && state != PARTIAL_RESULT_CONTENT ? null : failures;
    }

    /** Whether the value is a set that was sent with repeats, or that got them by cleaning. */
    public boolean droppedRepeats() {
        return (notes != null && notes.mergedElements) || (hasInput() && node().droppedRepeats());
    }

    boolean hasInput() {
        Place top = this;
        while (top.parent != null) {
            top = top.parent;
        }
        return top.step != null;
    }

    // What the run has noted about the value.

    /** The notes on this place, which are created if there are none. */
    public PlaceNotes notes() {
        if (notes == null) {
            notes = parent == null ? new PlaceNotes() : parent.notes().findOrAdd(notesKey());
        }
        return notes;
    }

    private @Nullable Object notesKey() {
        if (index == GIVEN && step instanceof Segment segment && Paths.isName(segment)) {
            return Paths.token(segment);
        }
        return index >= 0 && step == null ? Integer.valueOf(index) : step;
    }

    /** Whether another place is the same position in the payload. */
    boolean isSameAs(Place other) {
        return other == this
                || (depth == other.depth
                        && Objects.equals(notesKey(), other.notesKey())
                        && (parent == null || parent.isSameAs(other.parent())));
    }

    // The values that hold this one.

    /** Whether an object stands here or at a place above. */
    public boolean holds(Object object) {
        for (Place at = this; at != null; at = at.parent) {
            if (at.value == object) {
                return true;
            }
        }
        return false;
    }

    /** Whether an instance of exactly this class stands here or at a place above. */
    public boolean holdsClass(Class<?> type) {
        for (Place at = this; at != null; at = at.parent) {
            if (at.value != null && at.value.getClass() == type) {
                return true;
            }
        }
        return false;
    }

    /** The nearest field that holds this value, directly or in containers. Null if there is none. */
    public @Nullable Property enclosingField() {
        Place at = this;
        while (at.index != FIELD && at.parent != null) {
            at = at.parent;
        }
        Object owner = at.parent == null ? null : at.parent.value;
        return owner != null && at.step instanceof String name
                ? ClassLayout.of(owner.getClass()).property(name)
                : null;
    }

    // Paths.

    /** The path in Java's names, with each index and key as it was before cleaning. */
    public List<Segment> path() {
        return depth == 2 ? List.of(segment()) : longPath();
    }

    private List<Segment> longPath() {
        Place end = pathEnd();
        Segment[] path = new Segment[end.depth - 1];
        for (Place at = end; at.depth > 1; at = at.parent()) {
            path[at.depth - 2] = at.segment();
        }
        return List.of(path);
    }

    /** The path that an error keeps: the input's, if there is one. */
    List<Segment> errorPath() {
        return hasInput() ? List.copyOf(pathEnd().node().path()) : path();
    }

    private Place pathEnd() {
        Place end = this;
        for (Place at = this; at != null; at = at.parent) {
            end = at.index == KEY ? at : end;
        }
        return end;
    }

    private Segment segment() {
        return index == FIELD && step instanceof String name ? parent().fieldSegment(name) : otherSegment();
    }

    private Segment otherSegment() {
        Place holder = parent();
        if (index == ENTRY || index == KEY) {
            Object key = notes == null || notes.sentKey == null ? step : notes.sentKey;
            return new Segment.Key(key == null ? "null" : key);
        } else if (step instanceof Segment segment) {
            return segment;
        }
        return new Segment.Index(holder.notes == null ? index : holder.notes.sentIndex(index));
    }

    /** The step from the object at this place to one of its fields. */
    public Segment.Field fieldSegment(String name) {
        return new Segment.Field(value == null ? Object.class : value.getClass(), name);
    }
}
