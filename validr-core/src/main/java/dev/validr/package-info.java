/** The main API of validr. Start at {@link dev.validr.Validation}. */
@NullMarked
package dev.validr;

import org.jspecify.annotations.NullMarked;
