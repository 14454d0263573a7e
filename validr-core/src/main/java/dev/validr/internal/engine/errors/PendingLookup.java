package dev.validr.internal.engine.errors;

import dev.validr.internal.message.ErrorMessage;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;

/** An async rule that has yet to be asked about the value at a place, and its error if the answer is no. */
public record PendingLookup(Place place, ErrorMessage error, Supplier<? extends CompletionStage<Boolean>> ask) {}
