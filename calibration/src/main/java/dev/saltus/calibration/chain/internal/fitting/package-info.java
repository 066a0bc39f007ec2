/**
 * Least squares in implied volatility: {@link SmileSearch} seeks the model of a family that lies
 * nearest to a {@link MarketSmile} for each expiry.
 */
@NullMarked
package dev.saltus.calibration.chain.internal.fitting;

import org.jspecify.annotations.NullMarked;
