/**
 * Payloads that arrive in another way than at a controller. Each framework is known only by the names of its classes,
 * and nothing here may need spring-web. Not API.
 */
@NullMarked
package dev.validr.spring.internal.entry;

import org.jspecify.annotations.NullMarked;
