/** Leaf helpers for text, numbers, time and messages. Not API: anything here may change. */
@NullMarked
package dev.validr.internal;

import org.jspecify.annotations.NullMarked;
