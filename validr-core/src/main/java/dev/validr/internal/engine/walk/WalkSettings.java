package dev.validr.internal.engine.walk;

import dev.validr.internal.message.ErrorFormatter;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

/**
 * What all the walks of one engine share.
 *
 * @param wording the engine's texts, with Java's names
 * @param clock null for the system's
 */
public record WalkSettings(
        ClassModels models,
        ErrorFormatter wording,
        int maxErrors,
        int maxDepth,
        boolean lenient,
        @Nullable Clock clock) {}
