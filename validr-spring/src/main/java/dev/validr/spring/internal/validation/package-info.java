/** Validates what was bound, for a handler or for a live request. Not API. */
@NullMarked
package dev.validr.spring.internal.validation;

import org.jspecify.annotations.NullMarked;
