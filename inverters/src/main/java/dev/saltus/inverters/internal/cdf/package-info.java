/**
 * What all inverted cdfs share. {@link TailProbabilities} gives both tails, each with its error;
 * {@link TailCdf} makes a cdf of them, and {@link QuantileSearch} inverts them.
 */
@NullMarked
package dev.saltus.inverters.internal.cdf;

import org.jspecify.annotations.NullMarked;
