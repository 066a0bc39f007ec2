/**
 * The method {@code monte-carlo}. Its stages are packages under {@code internal}, and each uses
 * only those before it:
 *
 * <ol>
 *   <li>{@code path} turns uniforms into paths.
 *   <li>{@code estimator} says what is averaged on them: the payoff as it is treated, less its
 *       controls.
 *   <li>{@code planning} chooses that estimator from pilots that the estimate never reuses.
 *   <li>{@code greeks} adds the derivatives, on the same points.
 * </ol>
 *
 * <p>{@code MonteCarloPricer} runs the stages and hands the integrand to the sampling driver that
 * it shares with Fourier sampling. {@code RunReport} puts the run into a result, and {@code
 * PathStream} hands out the paths themselves. {@code SampledAmerican} restates an American as a
 * Bermudan.
 */
@NullMarked
package dev.saltus.pricers.montecarlo;

import org.jspecify.annotations.NullMarked;
