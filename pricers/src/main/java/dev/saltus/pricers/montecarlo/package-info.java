/**
 * The Monte Carlo pricer.
 *
 * <p>A {@code Simulation} holds the samplers of one valuation, and a {@code PathBuffer} turns
 * uniforms into paths with them. A {@code Response} is what is averaged on those paths before
 * controls. The {@code Planner} makes a {@code Choice} among the techniques that the job leaves
 * open, from {@code Pilot} samples that the estimate never reuses; a regression turns that into a
 * {@code Design}, and the shared sampling driver averages the design's {@code PathIntegrand}.
 */
@NullMarked
package dev.saltus.pricers.montecarlo;

import org.jspecify.annotations.NullMarked;
