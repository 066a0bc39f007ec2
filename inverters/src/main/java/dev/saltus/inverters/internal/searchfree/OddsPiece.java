package dev.saltus.inverters.internal.searchfree;

/**
 * The log-odds between two knots, as a polynomial in t, which runs from −1 to 1 along the axis.
 *
 * @param powers the coefficients of 1, t, t², ...
 * @param error a bound on the error that it causes, in u or else in x over the law's width
 * @param excess its error over what is allowed; at most 1 if halving it would not pay
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in an inner loop.
record OddsPiece(OddsKnot from, OddsKnot to, double[] powers, double error, double excess) {
  /** A series' last terms and its two ends may understate its error by this much. */
  private static final double UNSEEN = 1.5;

  /** Interpolation at Chebyshev's points magnifies the values' errors by no more than this. */
  private static final double NOISE_GAIN = 3;

  /** Returns the chord, which is right as far as the cdf's being monotone makes it. */
  static OddsPiece chord(OddsKnot from, OddsKnot to, double width, double excess) {
    double[] powers = {0.5 * (from.odds() + to.odds()), 0.5 * (to.odds() - from.odds())};
    double inU = Math.abs(to.beyond(false) - from.beyond(false)) + from.error() + to.error();
    return new OddsPiece(from, to, powers, Math.min(inU, (to.x() - from.x()) / width), excess);
  }

  /** Interpolates at Chebyshev's points, and falls back on the chord if that is the better. */
  static OddsPiece fit(
      OddsKnot from, OddsKnot to, KnotPlacer placer, ChebyshevRule rule, double width) {
    double tail = from.odds() * to.odds() < 0 ? 0.5 : Math.max(from.tail(), to.tail());
    double tolerance = placer.tolerance(tail, from.x(), to.x());
    double[] odds = new double[rule.size()];
    double noise = 0;
    double leastNoise = 1;
    double inversionError = 0;
    for (int j = 0; j < odds.length; j++) {
      OddsKnot knot = placer.at(along(from, to, rule.node(j)), tolerance / 6);
      odds[j] = knot.odds();
      noise = Math.max(noise, Math.min(1, knot.noise()));
      leastNoise = Math.min(leastNoise, knot.noise());
      inversionError = Math.max(inversionError, knot.error());
    }
    double[] series = rule.series(odds);
    double[] powers = rule.powers(series);
    // The ends took no part in the fit, so they test it.
    double miss =
        Math.max(
            ChebyshevRule.remainder(series),
            Math.max(missAt(from, powers, -1, noise), missAt(to, powers, 1, noise)));
    // Noise excuses a miss only where it is about as large all along the piece.
    double excess = miss / Math.max(tolerance, Math.min(noise, 8 * leastNoise));
    double error = UNSEEN * miss * tail + NOISE_GAIN * inversionError;
    OddsPiece chord = chord(from, to, width, excess);
    return excess > 1 && chord.error <= error
        ? chord
        : new OddsPiece(from, to, powers, error, excess);
  }

  private static double missAt(OddsKnot end, double[] powers, double t, double noise) {
    double value = 0;
    for (int k = powers.length - 1; k >= 0; k--) {
      value = value * t + powers[k];
    }
    return end.isReliable() ? Math.abs(value - end.odds()) - end.noise() - 2 * noise : 0;
  }

  static double along(OddsKnot from, OddsKnot to, double t) {
    return 0.5 * ((1 - t) * from.s() + (1 + t) * to.s());
  }
}
