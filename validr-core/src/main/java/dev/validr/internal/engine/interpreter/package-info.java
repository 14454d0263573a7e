/** Runs the rules and modifiers of one object from their plans. Not API. */
@NullMarked
package dev.validr.internal.engine.interpreter;

import org.jspecify.annotations.NullMarked;
