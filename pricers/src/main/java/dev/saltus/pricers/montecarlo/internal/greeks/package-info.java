/**
 * Greeks by sampling. {@link GreekDifferences} lays out finite differences on the price's own
 * points, clear of the {@code SpotBreaks}. {@link SampledGreeks} weighs the controls for each of
 * them, and reads the Greeks and their errors off a finished run.
 */
@NullMarked
package dev.saltus.pricers.montecarlo.internal.greeks;

import org.jspecify.annotations.NullMarked;
