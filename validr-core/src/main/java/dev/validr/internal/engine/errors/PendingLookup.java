package dev.validr.internal.engine.errors;

import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;

/** An async rule that has yet to be asked about the value at a place. */
public record PendingLookup(Place place, String code, Supplier<? extends CompletionStage<Boolean>> ask) {}
