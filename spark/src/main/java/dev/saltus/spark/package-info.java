/**
 * Saltus on Apache Spark. A large book is split by trades, and a large trade by blocks of paths.
 *
 * <p>Only plain data travels: a job in the syntax of job files, a pricer's plan, and numbers back.
 * Each executor wires its own Saltus and builds its own tables. A block's numbers depend on the job
 * and the block alone, so a retried task, or another number of machines, gives the same bits.
 */
@NullMarked
package dev.saltus.spark;

import org.jspecify.annotations.NullMarked;
