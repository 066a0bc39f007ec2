/**
 * Stochastic volatility as a random clock.
 *
 * <p>A {@link Clock} runs at a random rate v, and shows the time I = ∫v dt. A {@link TimeChange}
 * runs a Lévy process on it, and may add a multiple of the clock's own noise. A {@link
 * ClockedModel} is one time change beside an independent part in calendar time. Engines see such a
 * model through {@link dev.saltus.api.pricing.ClockedSteps}.
 *
 * <p>A clock declares the transform of one step, an {@link AffineExponent}, which gives the joint
 * transform of all steps. It may also declare a {@link RateGenerator}, for a grid in v. A {@link
 * PathClock} gives paths too: for a {@link ClockRequest} it makes a {@link ClockStepper}, which
 * fills {@link ClockDraws}.
 */
@NullMarked
package dev.saltus.api.clock;

import org.jspecify.annotations.NullMarked;
