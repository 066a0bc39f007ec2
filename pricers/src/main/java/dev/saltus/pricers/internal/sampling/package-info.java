/**
 * Averaging a function over the unit cube, with an error bar that holds.
 *
 * <p>An engine states an {@link Integrand} and its job's {@link SamplingGoal}. A {@link
 * SamplingRun} cuts the work into blocks, grows the sample in stages whose sizes are fixed before
 * they run, and gives a {@link FinishedRun}. Its {@link GrowingSample} states the errors, and asks
 * a {@link TailProbe} for what lies beyond the points that it has met.
 */
@NullMarked
package dev.saltus.pricers.internal.sampling;

import org.jspecify.annotations.NullMarked;
