/**
 * Least squares in implied volatility: the model of a family that lies nearest to a {@link
 * MarketSmile} for each expiry. Derivatives are taken of the exponent, on a contour that all
 * strikes share; what is reported is always priced exactly.
 *
 * <ul>
 *   <li>{@link SmileSearch} follows many starts for a family of a few numbers, with slopes from a
 *       {@code SmileTangent}, and finds their standard errors.
 *   <li>It hands a family with pieces or weights to {@code PieceSearch}. That splits the model into
 *       {@code ModelSummand}s, finds the weights of each {@code FixedShape}, and lays all numbers
 *       out in a {@code PieceSpace}. A {@code PieceDescent} lowers the {@code PieceLoss}; each step
 *       is a {@code QuadraticProgramme} of {@code LinearForm}s on an {@code EnvelopeMatrix}.
 *   <li>{@link NestedFamilies} builds the families of {@code piecewise} and {@code sato}, in the
 *       syntax of {@code NestingKeys}.
 * </ul>
 */
@NullMarked
package dev.saltus.calibration.chain.internal.fitting;

import org.jspecify.annotations.NullMarked;
