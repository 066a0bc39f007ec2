/**
 * The transforms of payoffs, each with the dampings at which it exists. A {@code WindowKernel} has
 * one {@code PayoffWindow} for each date; {@code BasketKernel} and {@code RainbowKernel} serve
 * several prices.
 */
@NullMarked
package dev.saltus.pricers.fouriersampling.internal.kernel;

import org.jspecify.annotations.NullMarked;
