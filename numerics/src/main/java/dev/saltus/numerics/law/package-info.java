/**
 * Laws given by their transforms, and what follows from a transform without inverting it.
 *
 * <p>{@link Moments} says where a law lies and how wide it is. A {@link CompensatedLaw} has the
 * constant that makes its exponential a martingale, a {@link ContinuousPart} leaves the atom out,
 * and a {@link LogReturnSum} is the law of a weighted sum of log-returns. A {@link LevelLaw} is
 * that of a multiple of an exponential, and a {@link ChernoffBound} says how far tails reach.
 */
@NullMarked
package dev.saltus.numerics.law;

import org.jspecify.annotations.NullMarked;
