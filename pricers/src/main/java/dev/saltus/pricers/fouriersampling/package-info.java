/**
 * Importance sampling in the Fourier domain, after Belomestny, Chen and Wang. By Parseval's
 * identity
 *
 * <pre>E[g(Y)] = (2π)^−d ∫ ĝ(R + iu) E[exp((R + iu)·Y)] du</pre>
 *
 * for any damping R at which both transforms exist. The method draws u, not Y, so it needs no cdf
 * and has no bias.
 *
 * <p>A job passes through the packages under {@code internal}: {@code terms} writes the contract as
 * means of a {@code kernel}, {@code integral} joins each with the model, {@code tuning} picks its
 * damping and its {@code density}, and {@code integrand} turns uniforms into the price and Greeks.
 *
 * <p>{@link dev.saltus.pricers.fouriersampling.Parseval} offers the forms that are not prices.
 */
@NullMarked
package dev.saltus.pricers.fouriersampling;

import org.jspecify.annotations.NullMarked;
