/**
 * Contracts. A {@link Payoff} says what is paid and when; engines discount.
 *
 * <p>A payoff meets pricers and controls through {@link Trait traits}, never through its class. One
 * that says it is a {@link Profile} of an {@link Average} gets the controls for averages, and, if
 * it says that it is exactly that, the deterministic pricer too.
 */
@NullMarked
package dev.saltus.api.payoff;

import org.jspecify.annotations.NullMarked;
