/**
 * Quantile functions as tables of cubics, for inner loops. An {@link IndexedTable} finds its cell
 * from the bits of the uniform, with no search. A {@code TableBuilder} fills it with one {@code
 * CellFit} for each cell, and its {@code TableCdf} inverts it; until that is needed, only {@code
 * PackedLeaves} are kept of it. {@link FastNormal} is the table of the normal law.
 */
@NullMarked
package dev.saltus.numerics.table;

import org.jspecify.annotations.NullMarked;
