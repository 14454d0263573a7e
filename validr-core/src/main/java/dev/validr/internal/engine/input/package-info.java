/** One class for each kind of value that holds others. Not API. */
@NullMarked
package dev.validr.internal.engine.input;

import org.jspecify.annotations.NullMarked;
