/**
 * Models of log-returns. A model is its characteristic function, and all else is derived from it.
 *
 * <p>Most users implement {@link LevyModel}: an exponent and a {@link Strip}. Whatever else it
 * declares only makes Saltus faster. An {@link AdditiveModel} has a {@link StepLaw} for each
 * period, which an {@link AdditiveExponent} gives by a formula. A {@link MarginalModel} knows its
 * law at single dates alone, and a {@link LinearFactorModel} mixes independent factors: Lévy ones,
 * if it is a {@link MultiAssetModel}. {@link LinearCombination} and {@link AdditiveCombination} are
 * sums of multiples of processes. No model knows about rates: pricing adds the drift that makes
 * each discounted price a martingale, after any change of {@link Measure}.
 */
@NullMarked
package dev.saltus.api.model;

import org.jspecify.annotations.NullMarked;
