/**
 * The laws in a step of a square-root process, tabulated so that a draw is a smooth function of a
 * normal score and of the law's parameters.
 *
 * <p>{@link NoncentralChiTable} and {@link GammaTable} hold quantiles in a {@link QuantileSurface},
 * whose rows {@link ChiQuantiles} computes. {@link BesselCount} has the moments of the count that
 * links the two ends of a step.
 */
@NullMarked
package dev.saltus.numerics.chisquared;

import org.jspecify.annotations.NullMarked;
