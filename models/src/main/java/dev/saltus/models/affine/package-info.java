/**
 * Models with stochastic volatility. Their increments are not independent, so they are {@link
 * dev.saltus.api.model.MarginalModel}s: they give the transform of the log-return to any one date,
 * which prices what depends on that date alone. Any other affine model can do the same.
 */
@NullMarked
package dev.saltus.models.affine;

import org.jspecify.annotations.NullMarked;
