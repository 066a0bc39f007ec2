/**
 * What the cells of a chain's table mean. {@link ChainLayout} finds the column of each {@link
 * ColumnRole}, and {@link ChainCalendar} the date of the quotes and each row's expiry. {@link
 * OptionSymbol} and {@link ChainTitles} add what symbols and the lines around the table say.
 */
@NullMarked
package dev.saltus.calibration.chain.internal.reading;

import org.jspecify.annotations.NullMarked;
