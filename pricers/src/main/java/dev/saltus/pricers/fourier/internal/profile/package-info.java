/**
 * Payoffs of one level, apart from any model. {@code Profiles} changes their variable, a {@code
 * LinearPiece} is the stretch between two strikes, {@code PriceBounds} hold without arbitrage, and
 * a {@code PriceSum} is an average with today's prices folded in.
 */
@NullMarked
package dev.saltus.pricers.fourier.internal.profile;

import org.jspecify.annotations.NullMarked;
