/**
 * Tables of quantiles. A {@link TableGoal} says what one must achieve, and a {@link TableStep}
 * draws from any {@link SizedTable}. The two plain ones are {@link ConstantTable} and {@link
 * EvenGridTable}.
 */
@NullMarked
package dev.saltus.inverters.internal.table;

import org.jspecify.annotations.NullMarked;
