/** Checks for collections and their elements, and a list type that cannot be empty. */
@NullMarked
package dev.validr.collections;

import org.jspecify.annotations.NullMarked;
