/**
 * The command {@code price}. {@link PriceCommand} reads the files, a {@code PricingRun} prices
 * their trades and keeps the score, and each {@code Printer} writes the results in one format as
 * they arrive.
 */
@NullMarked
package dev.saltus.cli.price;

import org.jspecify.annotations.NullMarked;
