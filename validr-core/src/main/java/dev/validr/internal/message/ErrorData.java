package dev.validr.internal.message;

import dev.validr.spi.Segment;
import java.util.List;

/** An error as the engine keeps it. Its field name and its message are computed only when they are asked for. */
public record ErrorData(List<Segment> path, ErrorMessage phrase, ErrorFormatter wording) {
    public ErrorData with(ErrorMessage other) {
        return new ErrorData(path, other, wording);
    }

    /** This error with the given names and texts, where it has none yet. */
    public ErrorData adoptedBy(ErrorFormatter other) {
        return new ErrorData(
                path,
                phrase,
                new ErrorFormatter(
                        wording.names() == ErrorFormatter.JAVA_NAMES ? other.names() : wording.names(),
                        wording.overrides() == null ? other.overrides() : wording.overrides(),
                        other.reader(),
                        other.fullMessages()));
    }
}
