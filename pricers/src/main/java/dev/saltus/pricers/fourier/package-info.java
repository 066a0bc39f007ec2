/**
 * Deterministic prices from the characteristic function.
 *
 * <p>{@link FourierPricer} tries, in turn, those of the {@code Schemes} that serve a contract's
 * exact form. Under {@code internal}, {@code scheme} says what a scheme is and refines one, and
 * {@code profile} has the algebra of payoffs. The schemes are in {@code singlelevel}, {@code
 * twoasset}, {@code wienerhopf}, {@code extrapolation}, {@code returnsum} and {@code convolution},
 * which runs on a {@code grid}, and on a clock also on its {@code rate}.
 */
@NullMarked
package dev.saltus.pricers.fourier;

import org.jspecify.annotations.NullMarked;
