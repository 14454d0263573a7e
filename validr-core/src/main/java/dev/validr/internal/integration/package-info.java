/**
 * All that validr's own integrations, such as the Spring module, may use of the core besides its public API and
 * {@link dev.validr.internal.engine.input.InputNode}. Not API.
 */
@NullMarked
package dev.validr.internal.integration;

import org.jspecify.annotations.NullMarked;
