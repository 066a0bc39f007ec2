/**
 * The validator: it draws desk trades, prices them, and compares each number with an opinion.
 *
 * <ul>
 *   <li>{@code TradeDraws} makes a {@code DeskTrade} of {@code ContractDraws}, {@code
 *       DateRuleDraws}, {@code ModelDraws} and {@code MarketDraws}, which share a {@code
 *       TradeOutline}. {@code JobText} writes it.
 *   <li>{@code Opinions} chooses the second value. {@code ClosedForms} and the {@code Reference}
 *       classes repeat on purpose what Saltus has, from the manual and without its code. A {@code
 *       Bump} is a Greek as an edit of the job, for {@code Differences}.
 *   <li>A {@code Finding} is one comparison, a {@code TradeOutcome} has those of a trade, and the
 *       {@code ValidationReport} judges them all. {@code Validator} is the command.
 *   <li>{@code ContinuousDraws} watches a contract at every moment; {@code BrownianPassage} and
 *       {@code StickBreaking} are the opinions on it, and {@code ContinuousStudy} runs the first
 *       alone.
 * </ul>
 */
@NullMarked
package dev.saltus.benchmarks.validation;

import org.jspecify.annotations.NullMarked;
