/** JMH benchmarks of validr and its peers. docs/performance.md gives the method and the figures. */
@NullMarked
package dev.validr.benchmarks;

import org.jspecify.annotations.NullMarked;
