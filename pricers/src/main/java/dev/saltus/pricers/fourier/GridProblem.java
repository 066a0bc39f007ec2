package dev.saltus.pricers.fourier;

/**
 * A valuation, split into a recursion and a way to read the price from its solution.
 *
 * @param <S> the solution
 */
interface GridProblem<S> {
  Recursion<S> recursion();

  /** Returns the price at which the recursion is read; 1 if the recursion is free of units. */
  double start();

  /** Returns the size of the values involved, in today's money. */
  Envelope envelope();

  Bounds bounds();

  double read(S solution);

  /** Returns the error of {@link Reading#unresolved}. */
  double unresolved(S solution);
}
