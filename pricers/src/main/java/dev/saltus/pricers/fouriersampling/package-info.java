/**
 * Importance sampling in the Fourier domain, after Belomestny, Chen and Wang. By Parseval's
 * identity
 *
 * <pre>E[g(Y)] = (2π)^−d ∫ ĝ(R + iu) E[exp((R + iu)·Y)] du</pre>
 *
 * for any damping R at which both transforms exist. The method draws u, not Y, so it needs no cdf
 * and has no bias.
 *
 * <p>A job passes through three stages.
 *
 * <ol>
 *   <li>{@code Decomposition} writes the contract, from its trait, as a sum of {@code Term}s: means
 *       of a kernel of a few log-prices. Parity offers several {@code Representation}s of some.
 *   <li>{@code Integral} joins a term with the model. {@code Tuner} picks its representation, its
 *       damping and a {@code ProductSampler} on a {@code Pilot}, and {@code Tails} checks that the
 *       variance is finite.
 *   <li>{@code FourierIntegrand} turns uniforms into the price and its Greeks, for the sampling
 *       driver that Monte Carlo uses too.
 * </ol>
 *
 * <p>{@link dev.saltus.pricers.fouriersampling.Parseval} offers the forms that are not prices.
 */
@NullMarked
package dev.saltus.pricers.fouriersampling;

import org.jspecify.annotations.NullMarked;
