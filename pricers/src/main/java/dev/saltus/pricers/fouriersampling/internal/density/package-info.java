/**
 * Drawing frequencies by inversion. A {@code ProductSampler} has a {@code FrequencyDensity} on each
 * axis: an {@code ExponentialPower}, or a {@code TabulatedDensity} that follows the integrand's
 * {@code ModulusEnvelope}.
 */
@NullMarked
package dev.saltus.pricers.fouriersampling.internal.density;

import org.jspecify.annotations.NullMarked;
