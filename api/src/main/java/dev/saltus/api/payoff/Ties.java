package dev.saltus.api.payoff;

/**
 * Decides ties with a level as the decimal numbers read. In binary 16.1 / 23 lies just above 0.7,
 * though a term sheet has it at that level. So a value within a relative 1e-13 of a level is at it,
 * and a comparison is made with the edge of that band, found once outside any loop over paths.
 */
public final class Ties {
  /** Hundreds of roundings, yet far below the last digit of any quoted price. */
  private static final double SLACK = 1e-13;

  private Ties() {}

  /** Returns the highest value that is at the level: x is at or below it if x ≤ this. */
  public static double upperEdge(double level) {
    return level * (level > 0 ? 1 + SLACK : 1 - SLACK);
  }

  /** Returns the lowest value that is at the level: x is at or above it if x ≥ this. */
  public static double lowerEdge(double level) {
    return level * (level > 0 ? 1 - SLACK : 1 + SLACK);
  }
}
