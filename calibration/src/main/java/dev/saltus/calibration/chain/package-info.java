/**
 * Calibration to option quotes, in three steps.
 *
 * <p>{@link OptionChain#read} takes every quote from a file, whatever its layout. {@link
 * Surface#of} finds each expiry's forward and discount factor, keeps the quotes worth fitting as
 * implied volatilities, and counts the others by {@link DropReason}. {@link Calibration#of} then
 * finds the model of a family whose implied volatilities lie nearest.
 */
@NullMarked
package dev.saltus.calibration.chain;

import org.jspecify.annotations.NullMarked;
