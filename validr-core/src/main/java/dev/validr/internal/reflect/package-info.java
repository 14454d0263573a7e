/** Reflection, done once for each class. Not API: anything here may change. */
@NullMarked
package dev.validr.internal.reflect;

import org.jspecify.annotations.NullMarked;
