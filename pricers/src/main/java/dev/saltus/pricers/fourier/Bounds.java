package dev.saltus.pricers.fourier;

import dev.saltus.api.payoff.Profile;

/** The interval in which a price must lie, whatever the model. */
record Bounds(double lower, double upper) {
  static final Bounds NONE = new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Returns the bounds on the mean of a profile of a positive level whose own mean is known. */
  static Bounds of(Profile profile, double mean) {
    double slope = profile.finalSlope();
    Bounds whole = range(profile);
    Bounds rest = range(profile.plus(Profile.linear(0, -slope))).plus(slope * mean);
    boolean convex = profile.legs().stream().allMatch(leg -> !leg.digital() && leg.quantity() >= 0);
    double lower = convex ? profile.value(mean) : Math.max(whole.lower, rest.lower);
    return new Bounds(lower, Math.min(whole.upper, rest.upper));
  }

  /** Returns the least and the most that a profile pays on positive levels. */
  static Bounds range(Profile profile) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (Piece piece : Piece.split(profile)) {
      least = Math.min(least, Math.min(piece.at(piece.from()), piece.at(piece.to())));
      most = Math.max(most, Math.max(piece.at(piece.from()), piece.at(piece.to())));
    }
    return new Bounds(least, most);
  }

  Bounds plus(double amount) {
    return new Bounds(lower + amount, upper + amount);
  }

  /** Returns the nearest value inside, which is no farther from the true price. */
  double nearest(double value) {
    return Math.max(lower, Math.min(upper, value)) + 0.0;
  }
}
