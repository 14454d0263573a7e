/** Checks on collections, and a list that cannot be empty. */
@NullMarked
package dev.validr.collections;

import org.jspecify.annotations.NullMarked;
