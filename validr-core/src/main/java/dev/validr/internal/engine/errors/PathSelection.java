package dev.validr.internal.engine.errors;

import dev.validr.internal.message.ErrorFormatter;
import dev.validr.internal.message.Paths;
import dev.validr.spi.Segment;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The paths that count in a narrowed run, as a tree in the client's names. The step {@code *} matches any. */
public final class PathSelection {
    /** The place is at or under a selected path. */
    private static final byte ALL = 1;

    /** The place is above a selected path. */
    private static final byte SOME = 2;

    private static final byte NONE = 3;

    private final Map<String, PathSelection> children = new HashMap<>();
    private boolean selected;

    private PathSelection() {}

    public static PathSelection of(List<List<String>> paths) {
        PathSelection root = new PathSelection();
        for (List<String> path : paths) {
            PathSelection node = root;
            for (String step : path) {
                node = node.children.computeIfAbsent(step, key -> new PathSelection());
            }
            node.selected = true;
        }
        return root;
    }

    /** Whether an error at a path in the client's names counts. One on the payload itself always does. */
    boolean keeps(List<Segment> path) {
        return path.isEmpty() || match(path, 0) == ALL;
    }

    boolean keeps(Place place, ErrorFormatter wording) {
        byte match = match(place, wording);
        return match == ALL || (match == SOME && place.errorPath().isEmpty());
    }

    /** Whether a rule on this place can give an error that counts. */
    boolean leadsToSelected(Place place, ErrorFormatter wording) {
        return match(place, wording) != NONE;
    }

    /** Only a place directly under a partly selected one is named, so no path is longer than the selected ones. */
    private byte match(Place place, ErrorFormatter wording) {
        if (place.selection == 0) {
            byte outer = place.depth() == 0 ? SOME : match(place.parent(), wording);
            place.selection = outer != SOME || place.depth() <= 1 ? outer : match(wording.name(place.errorPath()), 0);
        }
        return place.selection;
    }

    private byte match(List<Segment> path, int from) {
        if (selected || from == path.size()) {
            return selected ? ALL : SOME;
        }
        PathSelection any = children.get("*");
        PathSelection exact = children.get(Paths.token(path.get(from)));
        return (byte) Math.min(
                any == null ? NONE : any.match(path, from + 1),
                exact == null || exact == any ? NONE : exact.match(path, from + 1));
    }
}
