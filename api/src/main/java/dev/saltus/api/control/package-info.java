/**
 * Variance reduction. A {@link ControlBasket} offers functions of the path whose means are known, a
 * {@link Regression} on a pilot decides which of them to keep and by how much, and a {@link
 * Smoothing} replaces a payoff by a smoother one with the same mean.
 */
@NullMarked
package dev.saltus.api.control;

import org.jspecify.annotations.NullMarked;
