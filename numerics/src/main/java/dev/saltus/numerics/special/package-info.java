/**
 * Special functions and fast sums, which know nothing of laws or prices: {@link BesselK}, {@link
 * ComplexGamma}, the accurate elementary functions of {@link ComplexMath}, the vectorised {@link
 * BlockExp}, and {@link Fft} for sums that need a whole grid at once.
 */
@NullMarked
package dev.saltus.numerics.special;

import org.jspecify.annotations.NullMarked;
