/** Measurements: JMH benchmarks, the comparison with peers, and the coverage study. */
@NullMarked
package dev.saltus.benchmarks;

import org.jspecify.annotations.NullMarked;
