/**
 * Maximum likelihood on a history.
 *
 * <p>{@link History#read} turns columns of prices or returns into {@link Returns}: log-returns over
 * steps of one length, the horizon. {@code HistoryLayout} finds the columns, {@code HistoryReader}
 * reads them, and {@code DatedRows} says when each row is. {@code DateSpacing} or {@code
 * IntradaySpacing} gives the horizon, and {@code Splits} applies the file's splits and names likely
 * ones.
 *
 * <p>{@link ReturnFit#of} fits a Lévy model whose parameters describe one such step, and {@link
 * Ranking} compares several on the same returns. {@code LikelihoodSearch} runs a fit and reports
 * it. Its {@code LikelihoodMaximiser} climbs from {@code StartingPoints} to each {@code
 * LocalMaximum} of a {@code Likelihood}, which evaluates a {@code StepDensity}, directly or on a
 * {@code DensityGrid}, at the {@code SortedReturns}.
 */
@NullMarked
package dev.saltus.calibration.history;

import org.jspecify.annotations.NullMarked;
