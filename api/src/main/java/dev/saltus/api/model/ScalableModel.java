package dev.saltus.api.model;

import dev.saltus.api.Experimental;

/**
 * A model that says itself how vega scales it, as one on a random clock does. Any other {@link
 * MarginalModel} has its log-return multiplied.
 */
@Experimental
public interface ScalableModel extends MarginalModel {
  /** Returns the model whose process on the clock is this one's times a factor above 0. */
  MarginalModel scaled(double factor);
}
