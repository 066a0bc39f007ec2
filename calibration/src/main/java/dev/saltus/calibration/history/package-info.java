/**
 * Maximum likelihood on a history.
 *
 * <p>{@link History#read} turns columns of prices or returns into {@link Returns}: log-returns over
 * steps of one length, the horizon. {@link ReturnFit#of} fits a Lévy model whose parameters
 * describe one such step, by the model's own density or else by inverting its characteristic
 * function, and {@link Ranking} compares several on the same returns.
 */
@NullMarked
package dev.saltus.calibration.history;

import org.jspecify.annotations.NullMarked;
