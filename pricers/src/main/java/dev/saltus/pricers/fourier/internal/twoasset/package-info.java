/**
 * Spreads and baskets of two prices with a strike. Parity makes each a {@code TwoAssetOption},
 * whose double integral {@code TwoAssetTransform} sums on a {@code TwoAssetLattice}, over a range
 * that {@code TwoAssetScheme} doubles.
 */
@NullMarked
package dev.saltus.pricers.fourier.internal.twoasset;

import org.jspecify.annotations.NullMarked;
