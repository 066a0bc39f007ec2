/**
 * Models with stochastic volatility, and the clocks that they run on.
 *
 * <p>{@link CirClock} and {@link GammaOuClock} are the clocks. {@link TimeChanged} runs any Lévy
 * model on any clock. {@link Heston} and {@link Bns} run a Brownian motion on one of these two,
 * with a leverage on its noise, and {@link Bates} adds jumps in calendar time. All are {@link
 * dev.saltus.api.clock.ClockedModel}s, and have their laws and paths from those parts.
 */
@NullMarked
package dev.saltus.models.affine;

import org.jspecify.annotations.NullMarked;
