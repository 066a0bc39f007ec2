/**
 * Deterministic prices from the characteristic function.
 *
 * <p>{@link FourierPricer} reads a contract's exact form and reduces it to one of three problems:
 *
 * <ul>
 *   <li>a profile of one level with a known transform ({@code LevelLaw}), by a contour integral or
 *       a cosine series;
 *   <li>an option on two prices and a strike ({@code Triple}), by a double integral;
 *   <li>a recursion over the dates ({@code GridProblem}), backwards on a {@code ValueFunction} for
 *       barriers and early exercise, and on a {@code GridLaw} for averages and extremes.
 * </ul>
 *
 * <p>Each is solved by a {@code Scheme}. All but the single contour integral cut the tails where
 * Chernoff's bound allows, and pass the transform through a low-pass {@code Filter}. One number,
 * the filter's cutoff, then sets the accuracy: {@code Refinement} doubles it until successive
 * prices agree, and {@code Greeks} takes differences at the level where it stopped.
 */
@NullMarked
package dev.saltus.pricers.fourier;

import org.jspecify.annotations.NullMarked;
