/**
 * Mathematics that several modules share. It is public for their sake alone, and may change in any
 * release.
 *
 * <p>{@link InverseTransform} is the one contour integral behind every cdf, density and Fourier
 * price, and {@link Expectations} applies it to a law. Both return an {@link Approximation}: a
 * value with a bound on its error. {@link Moments} says where a law lies and how wide it is, and
 * {@link Fft} does the sums that need a whole grid at once.
 */
@NullMarked
package dev.saltus.numerics;

import org.jspecify.annotations.NullMarked;
