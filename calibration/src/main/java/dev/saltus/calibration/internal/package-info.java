/**
 * The search that all fits share. It is no part of the public interface.
 *
 * <p>A {@link SearchSpace} maps points of a box to models, a {@link Coordinate} for each free
 * parameter. An {@link Objective} turns a point into terms and a loss, and {@link DampedNewton}
 * lowers that loss. {@link FitDiagnostics} says what the curvature at the end means for each
 * parameter.
 */
@NullMarked
package dev.saltus.calibration.internal;

import org.jspecify.annotations.NullMarked;
