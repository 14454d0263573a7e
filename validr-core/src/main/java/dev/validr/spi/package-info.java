/** What a binding, such as a JSON reader or a form binder, tells the engine. Applications do not need it. */
@NullMarked
package dev.validr.spi;

import org.jspecify.annotations.NullMarked;
