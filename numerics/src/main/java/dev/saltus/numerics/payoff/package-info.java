/** What follows from a contract's traits: {@link PayoffBreaks} gathers the levels that it tests. */
@NullMarked
package dev.saltus.numerics.payoff;

import org.jspecify.annotations.NullMarked;
