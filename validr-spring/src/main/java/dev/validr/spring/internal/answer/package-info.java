/** Turns errors into HTTP answers, and Spring's errors into validr's. Not API. */
@NullMarked
package dev.validr.spring.internal.answer;

import org.jspecify.annotations.NullMarked;
