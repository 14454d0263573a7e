/**
 * Types through which a JSON reader or a form binder passes its results to the engine. Applications do not need them.
 */
@NullMarked
package dev.validr.spi;

import org.jspecify.annotations.NullMarked;
