/**
 * What paths on a random clock need beside the clock's own stepper.
 *
 * <p>{@link SubstepBias} turns a clock's error in its transform into the bias of a contract's
 * price, and chooses the substeps. {@link LevyOnClock} draws any Lévy process after a random time,
 * from tables at the times of a {@link TimeRange}.
 */
@NullMarked
package dev.saltus.pricers.montecarlo.internal.clock;

import org.jspecify.annotations.NullMarked;
