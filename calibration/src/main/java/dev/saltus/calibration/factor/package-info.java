/**
 * Models of several assets, from their margins and correlations.
 *
 * <p>Asset j moves by L_j + Σ_k a_jk Z_k, with a Lévy process L_j of its own and common ones Z_k,
 * all independent (Ballotta and Kyriakou, "Monte Carlo simulation of the CGMY process and option
 * pricing", section 6). {@link FactorFit#of} takes each asset's {@link Margin} and their {@link
 * Correlations}. It meets the correlations first, and then brings each sum as near to its margin as
 * it can; {@link MarginError} says how near.
 *
 * <p>{@code FactorAnalysis} gives the loadings. Each factor is sought in the {@code FactorSpace} of
 * a margin, so that every asset's {@code FactorSum} meets the {@code ConvolutionConditions}.
 */
@NullMarked
package dev.saltus.calibration.factor;

import org.jspecify.annotations.NullMarked;
