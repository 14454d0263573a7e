/** A small shop that shows validr at work. It keeps nothing. */
@NullMarked
package dev.validr.sample;

import org.jspecify.annotations.NullMarked;
