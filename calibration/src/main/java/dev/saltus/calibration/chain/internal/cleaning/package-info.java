/**
 * The forwards and discount factors that turn prices into volatilities. {@link PutCallParity} fits
 * one expiry's line, and {@link ForwardEstimator} decides between that and what the user gave.
 */
@NullMarked
package dev.saltus.calibration.chain.internal.cleaning;

import org.jspecify.annotations.NullMarked;
