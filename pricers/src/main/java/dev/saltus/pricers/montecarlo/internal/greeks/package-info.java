/**
 * Greeks by sampling. {@link GreekDifferences} lays out finite differences on the price's own
 * points, and {@link GreekControls} weighs the controls for each. {@link SampledGreeks} reads the
 * Greeks and their errors off a finished run, and samples again those that it leaves too vague to
 * use.
 */
@NullMarked
package dev.saltus.pricers.montecarlo.internal.greeks;

import org.jspecify.annotations.NullMarked;
