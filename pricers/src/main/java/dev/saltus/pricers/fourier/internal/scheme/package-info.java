/**
 * What all schemes share. A {@code Reduction} names the trait that a {@code Scheme} serves, and
 * restates a contract as its problem. All but the single contour integral cut the tails where
 * Chernoff's bound allows, and pass the transform through a {@code SpectralFilter}. Its cutoff then
 * sets the accuracy: {@code Refinement} doubles it until successive prices meet the {@code
 * ErrorBudget}.
 */
@NullMarked
package dev.saltus.pricers.fourier.internal.scheme;

import org.jspecify.annotations.NullMarked;
