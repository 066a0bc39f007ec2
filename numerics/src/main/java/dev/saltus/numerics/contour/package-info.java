/**
 * Inverting a transform by an integral along a contour.
 *
 * <p>{@link InverseTransform} is the one integral behind every cdf, density and Fourier price. It
 * crosses the real axis near the saddle point that a {@code SaddleSearch} finds. Where the law has
 * a cone, a {@code BentContourRule} then runs along a hyperbola inside an {@code AnalyticChannel};
 * elsewhere a {@code StraightContourRule} covers a vertical line with {@code LegendrePanel}s.
 * {@link Expectations} applies the integral to probabilities and options, and {@link ProfileMean}
 * to a whole profile. Each gives an {@link Approximation}: a value with a bound on its error.
 * {@link LawQuadrature} fits those probabilities, to integrate any other function. {@link
 * SharedContour} is the quick and unchecked version for a search, which prices many laws on the
 * same nodes.
 */
@NullMarked
package dev.saltus.numerics.contour;

import org.jspecify.annotations.NullMarked;
