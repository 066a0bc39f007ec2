/**
 * Calibration to option quotes, in three stages. Each has its public records here, and its workings
 * in a package below, which knows nothing of those records.
 *
 * <ol>
 *   <li>Reading: {@link OptionChain#read} takes every {@link Quote} from a file, whatever its
 *       layout. {@code ChainReader} or {@code GridReader} makes a {@code Listing} of what {@code
 *       internal.reading} finds in the rows. {@code ReadingCheck} then compares that with all else
 *       that the file says, and has {@code UnitCheck} find its units from each {@code
 *       ExpiryEvidence}. {@code StyleCheck} asks the prices whether they are American.
 *   <li>Cleaning: {@link Surface#of} keeps the quotes worth fitting as implied volatilities, a
 *       {@link Slice} for each expiry. {@code QuoteFilter} counts the others by {@link DropReason},
 *       and gets forwards, discount factors and arbitrages from {@code internal.cleaning}. {@code
 *       QuoteVolatilities} removes the premium for early exercise, and {@code BadQuotes} names what
 *       was dropped.
 *   <li>Fitting: {@link Calibrator} has {@code internal.fitting} find the model of a family whose
 *       implied volatilities lie nearest.
 * </ol>
 */
@NullMarked
package dev.saltus.calibration.chain;

import org.jspecify.annotations.NullMarked;
