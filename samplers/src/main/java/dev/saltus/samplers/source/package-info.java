/**
 * The sources {@code random} and {@code sobol}.
 *
 * <p>Both compute a point from its stream and its index alone, so that blocks can run in any order
 * on any machine. A coordinate is the middle of one of 2^52 equal cells: it is never 0 or 1, and 1
 * − u is exact and is again such a middle ({@code UniformCells}). Each source opens a stream of its
 * own kind, and {@code SobolStream} scrambles the {@code DirectionNumbers}.
 */
@NullMarked
package dev.saltus.samplers.source;

import org.jspecify.annotations.NullMarked;
