/**
 * Recursions over the dates. Averages, corridors, early exercise, extremes and notes are each a
 * {@code GridProblem}, whose {@code Recursion} does not depend on the spot. {@code
 * ConvolutionScheme} solves it on ever finer grids.
 */
@NullMarked
package dev.saltus.pricers.fourier.internal.convolution;

import org.jspecify.annotations.NullMarked;
