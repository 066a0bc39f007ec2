/**
 * Barriers and lookbacks that are watched continuously, under a Lévy model with constant rates,
 * after Boyarchenko and Levendorskii.
 *
 * <p>A price's Laplace transform in the maturity is its value up to an exponential time. The
 * highest and the lowest log-return until then have the {@code WienerHopfFactors} as their
 * transforms, and these give the value at the first passage of a level. Every function of the
 * log-price is held as a sum of exponentials over the {@code ContourNodes} of one of two {@code
 * SinhContours}, and a {@code CauchySum} leads from either contour to the other. {@code
 * EulerInversion} returns to the maturity.
 *
 * <p>{@code WienerHopfScheme} solves a {@code PassageProblem}, which is a {@code BarrierPassage} or
 * an {@code ExtremePassage} under a {@code StationaryMarket}. A <i>side</i> is 1 for what concerns
 * rising prices and −1 for falling ones. Complex arrays hold real and imaginary parts in turn.
 */
@NullMarked
package dev.saltus.pricers.fourier.internal.wienerhopf;

import org.jspecify.annotations.NullMarked;
