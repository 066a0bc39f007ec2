/**
 * European options on a forward: {@link Black}'s formula with its inverse, and a {@link Smile} of
 * many strikes under any law. Later releases keep both.
 *
 * <p>The sub-packages hold mathematics that several modules share. They are public for those
 * modules alone, and may change in any release: {@code special} functions, facts about a {@code
 * law}, {@code contour} integrals of its transform, quantile {@code table}s, and the levels of a
 * {@code payoff}.
 */
@NullMarked
package dev.saltus.numerics;

import org.jspecify.annotations.NullMarked;
