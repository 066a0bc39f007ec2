/**
 * Controls for a payoff of a weighted sum of prices, L = Σ w S. Both rest on its geometric proxy Y,
 * the same sum of log-returns, whose transform is known: {@code geometric-asian} pays on exp(Y),
 * and {@code lower-bound} pays on L itself but lets Y decide whether the option is in the money.
 *
 * <p>{@code GeometricProxy} makes Y, and {@code GeometricControl} is the first control. The second
 * is {@code LowerBoundControls}, with its threshold and mean from {@code LowerBound} and a smoother
 * value from {@code LowerBoundShortfall} and, under deep falls, {@code CrashShortfall}.
 */
@NullMarked
package dev.saltus.variancereduction.average;

import org.jspecify.annotations.NullMarked;
