/**
 * Functions and laws on an even grid of log-prices.
 *
 * <p>A {@code RandomWalk} has the law of each step. With the payoff's {@code ValueEnvelope} it
 * decides the {@code GridWindow} that a {@code LogPriceGrid} spans. A {@code StepConvolution} moves
 * a {@code ValueFunction} back by a step, or a {@code GridLaw} on. Breaks, such as the ends of an
 * {@code ExerciseRegion}, may lie between the nodes, where {@code HalfLineWeights} and the {@code
 * Interpolator} serve them. An {@code ExerciseBoundary} gathers those ends for a picture.
 *
 * <p>A {@code DividendWalk} also stops where the price drops by a cash dividend, for which the
 * window needs {@code DropRoom}.
 *
 * <p>Under stochastic volatility a {@code ValueSurface} has one function for each node of the
 * clock's rate, and a {@code ClockConvolution} moves them back together. {@code PathLimits} and a
 * {@code StepReach} then keep the window narrow.
 *
 * <p>No grid resolves the peak of a short pure-jump law. Near it, {@code PeakBreaks} and {@code
 * ExtremeLaw} exchange the grid's mean for that under a {@code PeakedLaw}.
 */
@NullMarked
package dev.saltus.pricers.fourier.internal.grid;

import org.jspecify.annotations.NullMarked;
