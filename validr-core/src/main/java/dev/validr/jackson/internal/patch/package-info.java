/**
 * JSON Merge Patch for either Jackson. Not API.
 *
 * <p>{@link dev.validr.jackson.internal.patch.PatchRun} has the steps. The current value is copied in depth. The
 * planner matches the patch's keys with the mapper's properties, which gives a tree of merges and a rewritten patch.
 * Jackson then reads that patch like any other body, and starts from the copy wherever it meets a planned merge.
 */
@NullMarked
package dev.validr.jackson.internal.patch;

import org.jspecify.annotations.NullMarked;
