/**
 * Spreads and baskets of two prices with a strike. Parity makes each a {@code TwoAssetOption},
 * whose double integral {@code TwoAssetTransform} sums on the nodes that {@code TwoAssetScheme}
 * plans.
 */
@NullMarked
package dev.saltus.pricers.fourier.internal.twoasset;

import org.jspecify.annotations.NullMarked;
