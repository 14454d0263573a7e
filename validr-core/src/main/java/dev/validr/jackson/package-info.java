/** Reads and validates JSON with Jackson 3. */
@NullMarked
package dev.validr.jackson;

import org.jspecify.annotations.NullMarked;
