/** Reads and validates JSON with Jackson 2. */
@NullMarked
package dev.validr.jackson2;

import org.jspecify.annotations.NullMarked;
