/**
 * The default table, {@link SearchFreeTable}. {@code KnotPlacer} spreads {@code OddsKnot}s, values
 * of the cdf, along a {@code SinhAxis}. {@code OddsCurve} joins them by {@code OddsPiece}s of a
 * {@code ChebyshevRule}, and {@code OddsCurveSource} fills the cells from that cheap curve.
 */
@NullMarked
package dev.saltus.inverters.internal.searchfree;

import org.jspecify.annotations.NullMarked;
