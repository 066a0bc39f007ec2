/**
 * From a law to its cdf and quantiles. A {@link CdfInverter} gives a {@link Cdf} with a bound on
 * its error, and a {@link QuantileTable} is built from that. Every x here is measured from the
 * law's shift.
 */
@NullMarked
package dev.saltus.api.inversion;

import org.jspecify.annotations.NullMarked;
