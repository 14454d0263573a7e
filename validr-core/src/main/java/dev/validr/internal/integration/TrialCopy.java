package dev.validr.internal.integration;

import dev.validr.internal.reflect.GraphCopy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Deep copies of stored objects, on which a request can be tried without changing the originals. For one thread. */
public final class TrialCopy {
    private final GraphCopy graph = new GraphCopy();

    /** The copy of an object, which is loaded first if it is a lazy proxy. */
    public Object of(Object stored) {
        return graph.of(stored);
    }

    /** The copy of an object that may never be looked into, so that a lazy proxy is not loaded for it. */
    public Object ofReference(Object stored) {
        return ((List<?>) graph.of(new ArrayList<>(List.of(stored)))).get(0);
    }

    /** What has changed in a copy, but for the objects that it only refers to. To be called before {@link #finish}. */
    public TrialChanges changes(Object copy, Collection<Object> references) {
        return new TrialChanges(graph, copy, references);
    }

    /**
     * Lets the copy refer to the originals of the parts that the trial has not changed, so that rules can compare them
     * with other stored objects.
     *
     * @param written the copies that stay in any case, by identity
     */
    public Object finish(Object copy, Set<Object> written) {
        written.forEach(part -> graph.noteWritten(part, part));
        return graph.shareUnchanged(copy);
    }
}
