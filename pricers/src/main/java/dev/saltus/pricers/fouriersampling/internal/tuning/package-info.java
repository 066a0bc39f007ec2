/**
 * Choosing what the {@code FourierSamplingSettings} leave open.
 *
 * <p>A {@code SamplingProblem} lists the candidates for each integral, from which {@code
 * CostEstimate} judges the job. {@code DampingTuner} searches their dampings, and at each {@code
 * SamplerTuner} or {@code ExponentialPowerTuner} finds the best density on a {@code
 * FrequencyPilot}, while {@code IntegrandTails} checks that its variance is finite. The result is a
 * {@code TunedIntegral}.
 */
@NullMarked
package dev.saltus.pricers.fouriersampling.internal.tuning;

import org.jspecify.annotations.NullMarked;
