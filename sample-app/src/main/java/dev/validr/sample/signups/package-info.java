/** A flat payload: cleaning, formats and rules across fields. */
@NullMarked
package dev.validr.sample.signups;

import org.jspecify.annotations.NullMarked;
