/**
 * Models of log-returns. A model is its characteristic function, and all else is derived from it.
 *
 * <p>Most users implement {@link LevyModel}: an exponent and a {@link Strip}. Whatever else it
 * declares only makes Saltus faster. A {@link MarginalModel} knows its law at single dates alone,
 * and a {@link MultiAssetModel} mixes independent Lévy factors. No model knows about rates: pricing
 * adds the drift that makes each discounted price a martingale, after any change of {@link
 * Measure}.
 */
@NullMarked
package dev.saltus.api.model;

import org.jspecify.annotations.NullMarked;
