/** What validr does once, at start-up or ahead of time. Not API. */
@NullMarked
package dev.validr.spring.internal.startup;

import org.jspecify.annotations.NullMarked;
