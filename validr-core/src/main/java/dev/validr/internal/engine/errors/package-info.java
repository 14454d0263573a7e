/** The errors of one run, and the places in the payload at which they are reported. Not API. */
@NullMarked
package dev.validr.internal.engine.errors;

import org.jspecify.annotations.NullMarked;
