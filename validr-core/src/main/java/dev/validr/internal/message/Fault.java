package dev.validr.internal.message;

import dev.validr.spi.Segment;
import java.util.List;

/** An error as the engine keeps it. Its field name and its message are computed only when they are asked for. */
public record Fault(List<Segment> path, Phrase phrase, Wording wording) {
    public Fault with(Phrase other) {
        return new Fault(path, other, wording);
    }

    /** This error with the given names and texts, where it has none yet. */
    public Fault adoptedBy(Wording other) {
        return new Fault(
                path,
                phrase,
                new Wording(
                        wording.names() == Wording.JAVA_NAMES ? other.names() : wording.names(),
                        wording.overrides() == null ? other.overrides() : wording.overrides(),
                        other.reader(),
                        other.fullMessages()));
    }
}
