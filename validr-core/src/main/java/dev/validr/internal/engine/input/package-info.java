/** What the engine asks of a read of a request. Not API. */
@NullMarked
package dev.validr.internal.engine.input;

import org.jspecify.annotations.NullMarked;
