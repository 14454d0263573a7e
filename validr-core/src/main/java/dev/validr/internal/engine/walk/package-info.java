/** Goes through a whole payload, and hands each object to the interpreter or to compiled code. Not API. */
@NullMarked
package dev.validr.internal.engine.walk;

import org.jspecify.annotations.NullMarked;
