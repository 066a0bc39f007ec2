/**
 * What is averaged over the paths.
 *
 * <p>A {@link PayoffTreatment} names a smoothing, an importance sampler and whether a {@link
 * ParitySplit} is made; applied to one valuation it is a {@link TreatedPayoff}. An {@link
 * EstimatorDesign} adds a path construction and the {@link ControlTerm}s to subtract, and is all
 * that another machine needs; applied to one valuation it is a {@link ControlVariateEstimator}. A
 * {@link PathIntegrand} evaluates that estimator, and differences of it, as functions of the
 * uniforms. The {@link PreparedJob} builds each of these parts once, from the job's {@link
 * MonteCarloSettings}.
 */
@NullMarked
package dev.saltus.pricers.montecarlo.internal.estimator;

import org.jspecify.annotations.NullMarked;
