/**
 * The inverter {@code fractional-fft}: {@link RegularisedPlan} chooses the grid from the error
 * bounds, and {@link RegularisedCdf} sums it.
 */
@NullMarked
package dev.saltus.inverters.internal.regularised;

import org.jspecify.annotations.NullMarked;
