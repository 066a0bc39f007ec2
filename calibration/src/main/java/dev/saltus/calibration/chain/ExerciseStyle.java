package dev.saltus.calibration.chain;

/** What a chain's file, or its user, says of early exercise. */
enum ExerciseStyle {
  /** It is stated, or the symbols name a known index or a coin. */
  EUROPEAN,
  /** It is stated. */
  AMERICAN,
  /** The symbols are like those of shares, whose options are American. */
  LIKELY_AMERICAN,
  /** Nothing says. */
  UNKNOWN;

  static ExerciseStyle stated(boolean american) {
    return american ? AMERICAN : EUROPEAN;
  }
}
