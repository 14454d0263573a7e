/** Finds mistakes in the declarations of payloads, for start-up and for {@code verify}. Not API. */
@NullMarked
package dev.validr.internal.engine.verify;

import org.jspecify.annotations.NullMarked;
