/** The main API of validr, for cleaning and validating payloads. Start with {@link dev.validr.Validation}. */
@NullMarked
package dev.validr;

import org.jspecify.annotations.NullMarked;
