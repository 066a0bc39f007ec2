/**
 * From uniforms to paths.
 *
 * <p>A {@link Simulation} is one valuation with the generator of its paths and any importance
 * sampling. The generator is a model's own or, for independent steps, an {@link
 * IndependentStepGenerator}, which draws each step from the job's {@link StepSamplers}. An {@link
 * ExponentialTilt} is importance sampling by that generator on tilted laws, and {@link
 * StratifiedTails} moves the points themselves. Each thread has a {@link PathBuffer} that holds one
 * batch of paths, and a {@link DateMixer} applies a path construction before it.
 *
 * <p>{@link PathGenerators} picks the generator. Under stochastic volatility it is the {@link
 * ClockedGenerator}, which draws each {@link DrawnClock} into a buffer's {@link ClockRows}.
 *
 * <p>Cash dividends are never simulated. {@link CashDrops} puts proportional ones in their place,
 * and a {@link StandInPayoff} finds the true prices from those paths.
 */
@NullMarked
package dev.saltus.pricers.montecarlo.internal.path;

import org.jspecify.annotations.NullMarked;
