/**
 * Samplers that use a model's structure rather than a table of its own quantiles.
 *
 * <p>A model declares a {@link dev.saltus.api.model.Decomposition}: a mean, a Brownian term and
 * independent parts of one kind. Each sampler turns every part into an {@code IncrementTerm}, and a
 * {@code DecomposedStep} adds them up. A sampler that leaves something out describes it in a {@code
 * SamplerBias}.
 *
 * <p>Draws of a fixed length take their uniforms from the source, so Sobol points help them. Those
 * of varying length, in rejection loops and Poisson sums, use the block's own generator.
 */
@NullMarked
package dev.saltus.samplers.increment;

import org.jspecify.annotations.NullMarked;
