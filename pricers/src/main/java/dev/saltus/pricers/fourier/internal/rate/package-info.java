/**
 * The second axis of a grid under stochastic volatility: the rate of the clock.
 *
 * <p>A {@code RateAxis} says how far the rate can go, and a {@code RateGrid} puts Chebyshev nodes
 * on it, on which the clock's generator is a small {@code ComplexMatrix} for each frequency of the
 * log-price. A {@code RateTransition} has the exponentials of those over one step. A {@code
 * RateResolution} says how fine all that is, and what it costs.
 */
@NullMarked
package dev.saltus.pricers.fourier.internal.rate;

import org.jspecify.annotations.NullMarked;
