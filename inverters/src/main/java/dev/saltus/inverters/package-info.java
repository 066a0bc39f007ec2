/**
 * From a law to its cdf, and from the cdf to a table of quantiles.
 *
 * <p>Each inverter gives a {@link dev.saltus.api.inversion.Cdf} with a bound on its error. The
 * sampler {@code inversion} asks one for a few hundred tail probabilities, fits them with a cheap
 * interpolant, and fills a search-free table from that. All is reached by name through {@link
 * InvertersPlugin}.
 */
@NullMarked
package dev.saltus.inverters;

import org.jspecify.annotations.NullMarked;
