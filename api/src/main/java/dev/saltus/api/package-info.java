/**
 * What every part of Saltus shares: argument checks and the two kinds of failure.
 *
 * <p>A job flows through the sub-packages in this order: {@code model}, {@code market}, {@code
 * inversion}, {@code sampling}, {@code path}, {@code payoff}, {@code control}, {@code pricing}. The
 * package {@code plugin} says how an implementation of any of their extension points gets a name,
 * and {@code parameter} reaches the numbers of any model.
 */
@NullMarked
package dev.saltus.api;

import org.jspecify.annotations.NullMarked;
