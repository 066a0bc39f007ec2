/**
 * How a job is run. The method {@code auto} is the {@link AutoPricer}, which chooses among a {@link
 * CandidatePricer} for each other method. Blocks of paths run on a {@link ThreadedExecutor}, whose
 * threads, like a batch's, come from a {@link DaemonPool}. Not for use outside this module.
 */
@NullMarked
package dev.saltus.assembly.internal.method;

import org.jspecify.annotations.NullMarked;
