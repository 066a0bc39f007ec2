/**
 * The built-in contracts. Each class says what is paid and when; the engines discount.
 *
 * <p>A contract is immutable. It starts from a static method and gains further terms from methods
 * that return a copy, as in {@code Asian.call(100, Schedule.even(0.5, 26)).includingSpot()}. Times
 * are years from today, and a schedule holds only the dates that lie ahead: what has happened is
 * given as past fixings, a past extreme or a touched barrier.
 *
 * <p>No pricer knows these classes. A contract describes itself by a {@link
 * dev.saltus.api.payoff.Trait}, exactly if it can and as a hint otherwise, just as a plugin's does.
 * Those that one trait describes extend {@code LevelContract}. Each has its job keys in its nested
 * factory, and shared keys are in {@code ContractKeys}.
 */
@NullMarked
package dev.saltus.pricers.payoff;

import org.jspecify.annotations.NullMarked;
