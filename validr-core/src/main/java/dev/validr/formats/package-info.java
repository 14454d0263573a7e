/** Checks on the form of text, which also parse it. Start at {@link dev.validr.formats.Formats}. */
@NullMarked
package dev.validr.formats;

import org.jspecify.annotations.NullMarked;
