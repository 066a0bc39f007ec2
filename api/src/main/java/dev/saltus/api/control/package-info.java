/**
 * Variance reduction. A {@link ControlBasket} offers functions of the path whose means are known,
 * and a {@link Regression} on a pilot decides which of them to keep and by how much. A {@link
 * Smoothing} replaces a payoff by a smoother one with the same mean, and an {@link
 * ImportanceSampler} moves the points to where the payoff matters.
 */
@NullMarked
package dev.saltus.api.control;

import org.jspecify.annotations.NullMarked;
