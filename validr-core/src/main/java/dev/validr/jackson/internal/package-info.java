/** What the readers for Jackson 3 and Jackson 2 share, in terms of neither. Not API: anything here may change. */
@NullMarked
package dev.validr.jackson.internal;

import org.jspecify.annotations.NullMarked;
