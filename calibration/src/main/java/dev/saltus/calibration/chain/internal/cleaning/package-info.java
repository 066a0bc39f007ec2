/**
 * The forwards and discount factors that turn prices into volatilities. {@link PutCallParity} fits
 * one expiry's line, and {@link ForwardEstimator} decides between that and what the user gave.
 *
 * <p>For American options {@link AmericanParity} takes the line's place: {@link ParityRegression}
 * fits it with the premiums of an {@link AmericanPricer}, under each guess of {@link ExDates}.
 * {@link StrikeArbitrage} finds the quotes that contradict their neighbours.
 */
@NullMarked
package dev.saltus.calibration.chain.internal.cleaning;

import org.jspecify.annotations.NullMarked;
