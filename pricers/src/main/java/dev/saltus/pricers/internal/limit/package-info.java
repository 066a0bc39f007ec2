/**
 * A contract in continuous time as the limit of its dated versions, for any engine. A {@code
 * DateLadder} has ever finer dates, and an {@code ErrorExpansion} says how the prices on them near
 * their limit, and so how to extrapolate. {@code AmericanOption} has what holds of early exercise
 * under any model, and {@code MonitoringError} what holds of barriers and lookbacks.
 */
@NullMarked
package dev.saltus.pricers.internal.limit;

import org.jspecify.annotations.NullMarked;
