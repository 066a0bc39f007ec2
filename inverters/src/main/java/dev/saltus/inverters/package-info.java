/**
 * From a law to its cdf, and from the cdf to a table of quantiles.
 *
 * <p>This package has what a job names, through {@link InvertersPlugin}. Each inverter says which
 * laws it serves, and gives a {@link dev.saltus.api.inversion.Cdf} with a bound on its error.
 * {@code InversionSampler} asks one for a few hundred tail probabilities and fills a table.
 *
 * <p>Under {@code internal}, the first stage has a package for each scheme: {@code contour}, {@code
 * hilbert}, {@code regularised} and {@code density}, which all build on {@code cdf}. The second has
 * {@code table}, and {@code searchfree} for the default table.
 */
@NullMarked
package dev.saltus.inverters;

import org.jspecify.annotations.NullMarked;
