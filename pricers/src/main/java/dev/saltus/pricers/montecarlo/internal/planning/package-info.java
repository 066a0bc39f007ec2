/**
 * Choosing the estimator where the job leaves it open.
 *
 * <p>The {@link Planner} takes each of the {@code TreatmentCandidates}, draws a {@link PilotSample}
 * of it, and selects controls by a {@link PilotRegression}. A {@code WorkForecast} scores each by
 * the work to reach the job's goal, and {@code TrialRuns} on the job's own source pick the winner
 * and its path construction. {@link PayoffMoments} says which treatments have an error bar at all,
 * and a {@link KnownMeanCheck} catches a control, a weight or a path whose mean is wrong.
 */
@NullMarked
package dev.saltus.pricers.montecarlo.internal.planning;

import org.jspecify.annotations.NullMarked;
