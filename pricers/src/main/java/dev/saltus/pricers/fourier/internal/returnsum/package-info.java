/**
 * Contracts on a sum of returns, such as variance swaps and cliquets. {@code ReturnSumProblem}
 * restates one as independent periods, each adding a {@code PeriodTerm}. A linear payoff needs only
 * their means, from {@code MeanScheme}. Options on the sum need its law: {@code LatticeScheme}
 * integrates the first period, the only one that moves with the spot, against the {@code SumPuts}
 * of all the others.
 */
@NullMarked
package dev.saltus.pricers.fourier.internal.returnsum;

import org.jspecify.annotations.NullMarked;
