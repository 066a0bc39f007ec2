/**
 * What the sampling driver runs. {@code FourierIntegrand} draws a frequency for each tuned
 * integral, and {@code PriceAndGreeks} evaluates every output there.
 */
@NullMarked
package dev.saltus.pricers.fouriersampling.internal.integrand;

import org.jspecify.annotations.NullMarked;
