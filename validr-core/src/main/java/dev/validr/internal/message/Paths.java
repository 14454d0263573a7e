package dev.validr.internal.message;

import dev.validr.internal.value.Text;
import dev.validr.spi.Segment;
import java.util.ArrayList;
import java.util.List;

/** The two ways to show a path. */
public final class Paths {
    private static final int MAX_KEY = 128;

    private Paths() {}

    public static String field(List<Segment> path, boolean withPositions) {
        Segment only = path.size() == 1 ? path.get(0) : null;
        if (only instanceof Segment.Field field) {
            return field.name();
        }
        return only instanceof Segment.Name ? token(only) : joined(path, withPositions);
    }

    private static String joined(List<Segment> path, boolean withPositions) {
        StringBuilder text = new StringBuilder();
        for (Segment segment : path) {
            if (isName(segment)) {
                text.append(text.length() == 0 ? "" : ".").append(token(segment));
            } else if (withPositions) {
                text.append('[').append(token(segment)).append(']');
            }
        }
        return text.toString();
    }

    /** RFC 6901. */
    public static String pointer(List<Segment> path) {
        StringBuilder text = new StringBuilder();
        for (Segment segment : path) {
            if (segment instanceof Segment.Element) {
                break;
            }
            text.append('/').append(token(segment).replace("~", "~0").replace("/", "~1"));
        }
        return text.toString();
    }

    public static boolean isName(Segment segment) {
        return segment instanceof Segment.Field || segment instanceof Segment.Name;
    }

    public static String token(Segment segment) {
        if (segment instanceof Segment.Field field) {
            return field.name();
        } else if (segment instanceof Segment.Name name) {
            return Text.cut(name.name(), MAX_KEY);
        } else if (segment instanceof Segment.Key key) {
            return Text.cut(ErrorFormatter.JAVA_NAMES.spell(key.key()).toString(), MAX_KEY);
        }
        return segment instanceof Segment.Index index ? Integer.toString(index.index()) : "";
    }

    public static List<Segment> join(List<Segment> head, List<Segment> tail) {
        List<Segment> path = new ArrayList<>(head);
        path.addAll(tail);
        return path;
    }

    public static boolean startsWith(List<Segment> path, List<Segment> head) {
        return path.size() >= head.size() && path.subList(0, head.size()).equals(head);
    }
}
