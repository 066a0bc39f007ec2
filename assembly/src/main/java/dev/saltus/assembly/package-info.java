/**
 * Saltus as a library.
 *
 * <pre>{@code
 * Job job = Job.of(model, Market.of(100, 0.05), payoff).withTolerance(1e-4);
 * Result result = Saltus.create().price(job);
 * }</pre>
 *
 * <p>{@link Saltus} finds and wires the plugins, and prices a {@link Job}: a model, a market and a
 * contract, with a {@link Method} and any {@link Greek Greeks}. A {@link JobReader} turns job files
 * into {@link Trade trades}, and a {@link Batch} prices many of them, each to its own {@link
 * Outcome}. A Guice module replaces any part, by its type or by one of the {@link WiringKeys}.
 *
 * <p>Inside, a file goes through {@code IncludedFiles} and {@code JobExpansion} to a {@code
 * JobTemplate}, which reads each section once for a whole book. {@code JobRunner} then hands the
 * job's valuation and sensitivities to a pricer.
 */
@NullMarked
package dev.saltus.assembly;

import org.jspecify.annotations.NullMarked;
