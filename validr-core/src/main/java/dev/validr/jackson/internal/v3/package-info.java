/** The adapter for Jackson 3, the counterpart of the one for Jackson 2. Not API. */
@NullMarked
package dev.validr.jackson.internal.v3;

import org.jspecify.annotations.NullMarked;
