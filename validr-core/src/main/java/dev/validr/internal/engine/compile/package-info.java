/**
 * The fast path: constant rules and modifiers as trees of method handles, which the JIT inlines whole. The engine
 * works without it.
 */
@NullMarked
package dev.validr.internal.engine.compile;

import org.jspecify.annotations.NullMarked;
