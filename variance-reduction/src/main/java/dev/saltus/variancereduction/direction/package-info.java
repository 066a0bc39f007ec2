/**
 * The smoothing {@code gaussian-direction}, for one asset whose steps are normal given their clock
 * and their jumps. All its prices rise with one normal score, so each level of a contract is a
 * bound on that score, and the mean over it is a few normal chances.
 *
 * <p>{@code IntegratedCorridor} serves barriers and digitals, and {@code IntegratedNote} notes.
 * Each is an {@code IntegratedContract}, and takes its last payment from an {@code
 * IntegratedProfile}. Averages get the same direction within the control {@code lower-bound}.
 */
@NullMarked
package dev.saltus.variancereduction.direction;

import org.jspecify.annotations.NullMarked;
