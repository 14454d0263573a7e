/** What a handler's parameters declare, and which of them validr covers. Not API. */
@NullMarked
package dev.validr.spring.internal.parameter;

import org.jspecify.annotations.NullMarked;
