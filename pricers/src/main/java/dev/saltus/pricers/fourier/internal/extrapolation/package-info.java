/**
 * Contracts in continuous time, by extrapolation in the number of dates. {@code DatedPrices} has
 * the price on each rung of a ladder, from whichever scheme serves that dated contract. {@code
 * ExtrapolationScheme} combines them as a {@code LimitProblem} says. {@code AmericanScheme} adds
 * what an exercise boundary needs, and has its grids refined by {@code RisingLevels}. {@code
 * MonitoringScheme} adds what barriers and lookbacks need.
 */
@NullMarked
package dev.saltus.pricers.fourier.internal.extrapolation;

import org.jspecify.annotations.NullMarked;
