/** The walk through a payload, the interpreter of its rules and modifiers, and its errors. Not API. */
@NullMarked
package dev.validr.internal.engine;

import org.jspecify.annotations.NullMarked;
