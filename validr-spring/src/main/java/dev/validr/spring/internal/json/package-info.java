/** Finds the Jackson mapper behind a converter or a decoder. Not API. */
@NullMarked
package dev.validr.spring.internal.json;

import org.jspecify.annotations.NullMarked;
