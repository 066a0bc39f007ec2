/**
 * Saltus on Apache Spark. A large book is split by trades, and a large trade by blocks of paths.
 *
 * <p>Only plain data travels: a job in the syntax of job files, a pricer's plan, and numbers back.
 * Each executor wires its own Saltus and builds its own tables. A block's numbers depend on the job
 * and the block alone, so a retried task, or another number of machines, gives the same bits.
 *
 * <p>{@link Cluster} gives a Saltus the {@link SparkJobExecutor} and the {@link
 * SparkBlockExecutor}. Their tasks are the {@link ExecutorTasks}, each of which sends back a {@link
 * TaskReply}, with a {@link PackedResult} for a whole trade. {@link SparkMain} is the command, and
 * {@link Overhead} measures what a cluster adds.
 */
@NullMarked
package dev.saltus.spark;

import org.jspecify.annotations.NullMarked;
