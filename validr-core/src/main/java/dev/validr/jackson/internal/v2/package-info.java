/** The adapter for Jackson 2, the counterpart of the one for Jackson 3. Not API. */
@NullMarked
package dev.validr.jackson.internal.v2;

import org.jspecify.annotations.NullMarked;
