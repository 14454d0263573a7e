/** Translates validation rules to JSON Schema keywords. */
@NullMarked
package dev.validr.schema;

import org.jspecify.annotations.NullMarked;
