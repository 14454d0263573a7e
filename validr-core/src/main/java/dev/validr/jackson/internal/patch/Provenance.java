package dev.validr.jackson.internal.patch;

import dev.validr.internal.engine.input.InputNode.Source;
import dev.validr.internal.reflect.Persistence;
import dev.validr.spi.Segment;
import org.jspecify.annotations.Nullable;

/** Which parts of a merged value the patch has brought. */
interface Provenance {
    /** A value that comes from one source with all that it holds. */
    enum Whole implements Provenance {
        SENT(Source.SENT),
        KEPT(Source.KEPT),
        STORED(Source.STORED);

        private final Source source;

        Whole(Source source) {
            this.source = source;
        }

        @Override
        public Source source() {
            return source;
        }

        @Override
        public Provenance part(Segment step, @Nullable Object value) {
            return this == KEPT ? kept(value) : this;
        }

        @Override
        public boolean wasSent(String field) {
            return this == SENT;
        }

        @Override
        public boolean wasSentKey(Object key) {
            return this == SENT;
        }
    }

    /** For a part that the patch has not touched. Another entity is not this patch's business. */
    static Provenance kept(@Nullable Object value) {
        return value != null && Persistence.isEntity(value.getClass()) ? Whole.STORED : Whole.KEPT;
    }

    default Source source() {
        return Source.MERGED;
    }

    Provenance part(Segment step, @Nullable Object value);

    default boolean wasSent(String field) {
        return false;
    }

    default boolean wasSentKey(Object key) {
        return false;
    }
}
