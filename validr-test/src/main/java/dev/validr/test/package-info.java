/**
 * Test support: AssertJ assertions on validation results and MockMvc responses, and setup for standalone MockMvc and
 * WebTestClient tests.
 */
@NullMarked
package dev.validr.test;

import org.jspecify.annotations.NullMarked;
