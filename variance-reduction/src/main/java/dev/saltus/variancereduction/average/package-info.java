/**
 * Controls for a payoff of a weighted sum of prices, L = Σ w S. Both rest on its geometric proxy Y,
 * the same sum of log-returns, whose transform is known: {@code geometric-asian} pays on exp(Y),
 * and {@code lower-bound} pays on L itself but lets Y decide whether the option is in the money.
 *
 * <p>{@code GeometricProxy} makes Y, and {@code ProxyLaw} has its transform, with a {@code
 * ClockedPart} under stochastic volatility. {@code GeometricControl} is the first control. The
 * second is {@code LowerBoundControls}, with its threshold and mean from {@code LowerBound} and a
 * smoother value from a {@code Shortfall}: {@code RedrawnShortfall} for steps from tables, {@code
 * IntegratedShortfall} for Gaussian ones.
 */
@NullMarked
package dev.saltus.variancereduction.average;

import org.jspecify.annotations.NullMarked;
