/**
 * Controls for a payoff of a weighted sum of prices, L = Σ w S. Both rest on its twin Y, the same
 * sum of log-returns, whose transform is known: {@code geometric-asian} pays on exp(Y), and {@code
 * lower-bound} pays on L itself but lets Y decide whether the option is in the money.
 */
@NullMarked
package dev.saltus.variancereduction.average;

import org.jspecify.annotations.NullMarked;
