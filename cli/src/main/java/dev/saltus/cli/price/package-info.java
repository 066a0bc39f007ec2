/**
 * The command {@code price}. {@link PriceCommand} reads the files, a {@code PricingRun} prices
 * their trades and keeps the score, and each {@code Printer} writes the results in one format as
 * they arrive.
 *
 * <p>A {@code Worklist} lists the trades, and each ends as a {@code PricedTrade} or a {@code
 * FailedTrade}. The printers for people share {@code ResultCells} and {@code ResultRows}; {@code
 * JobCharts} and {@code LawChart} draw for the report.
 */
@NullMarked
package dev.saltus.cli.price;

import org.jspecify.annotations.NullMarked;
