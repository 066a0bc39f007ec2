/**
 * General controls, which serve many payoffs, and the regression that chooses among them.
 *
 * <p>{@code levy-basket}, {@code brownian-basket}, {@code brownian-twin} and {@code backward}
 * follow Dingeç and Hörmann, "New control variates for Lévy process models". Their controls are
 * summaries of the Lévy path L, the log-return, and of a Brownian motion W whose steps are the
 * normal quantiles of the uniforms behind L's steps. All those means have closed forms. {@code
 * BrownianPaths} runs W, {@code BrownianMotion} has its means, and {@code BackwardRegression} fits
 * on a {@code SweptMatrix}.
 *
 * <p>{@code vanilla} and {@code levy-extreme} stay on the Lévy path, and pay for it with a Fourier
 * integral for each mean. The second takes {@code PeakFunction}s of an {@code IidWalk}, whose
 * {@code PositiveParts} go into {@code SpitzerIdentity}.
 *
 * <p>All take the laws of steps from {@link dev.saltus.api.pricing.Increments}, through {@code
 * TimedSteps}, and ask {@code MomentConditions} what the tails allow. Preparing a basket only lists
 * its controls. A mean is computed when it is asked for, and an evaluator does only the work that
 * its chosen controls need.
 */
@NullMarked
package dev.saltus.variancereduction.basket;

import org.jspecify.annotations.NullMarked;
