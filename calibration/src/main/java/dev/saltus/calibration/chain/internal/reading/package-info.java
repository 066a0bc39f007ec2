/**
 * What the cells of a chain's table mean. {@link ChainLayout} finds the column of each {@link
 * ColumnRole}, and {@link ChainCalendar} the date of the quotes and each row's expiry. {@link
 * OptionSymbol}, {@link RowGroups} and {@link ChainTitles} add what symbols, headings and the lines
 * around the table say. {@link ExpiryGrid} reads a table of strikes by expiries.
 */
@NullMarked
package dev.saltus.calibration.chain.internal.reading;

import org.jspecify.annotations.NullMarked;
