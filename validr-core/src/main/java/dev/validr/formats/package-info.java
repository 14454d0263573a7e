/**
 * Checks that validate and parse text formats, such as email addresses and URLs. Start with
 * {@link dev.validr.formats.Formats}.
 */
@NullMarked
package dev.validr.formats;

import org.jspecify.annotations.NullMarked;
