package dev.saltus.pricers.fourier.internal.profile;

import dev.saltus.api.payoff.ContinuousCorridor;
import dev.saltus.api.payoff.ContinuousExtreme;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.pricing.JobFeature;
import dev.saltus.api.pricing.Valuation;

/** The interval in which a price must lie, whatever the model. */
public record PriceBounds(double lower, double upper) {
  public static final PriceBounds NONE =
      new PriceBounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Returns the bounds on the mean of a profile of a positive level whose own mean is known. */
  public static PriceBounds of(Profile profile, double mean) {
    double slope = profile.finalSlope();
    PriceBounds whole = range(profile);
    PriceBounds rest = range(profile.plus(Profile.linear(0, -slope))).plus(slope * mean);
    boolean convex = profile.legs().stream().allMatch(leg -> !leg.digital() && leg.quantity() >= 0);
    double lower = convex ? profile.value(mean) : Math.max(whole.lower, rest.lower);
    return new PriceBounds(lower, Math.min(whole.upper, rest.upper));
  }

  /** Returns those for the only asset's price at a time. Cash dividends leave its mean unknown. */
  public static PriceBounds of(Profile profile, Valuation valuation, double time) {
    return valuation.has(JobFeature.CASH_DIVIDENDS)
        ? range(profile)
        : of(profile, valuation.market().forward(0, time));
  }

  /** Returns the least and the most that a profile pays on positive levels. */
  public static PriceBounds range(Profile profile) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (LinearPiece piece : LinearPiece.split(profile)) {
      least = Math.min(least, Math.min(piece.at(piece.from()), piece.at(piece.to())));
      most = Math.max(most, Math.max(piece.at(piece.from()), piece.at(piece.to())));
    }
    return new PriceBounds(least, most);
  }

  /** Returns the bounds on a barrier or a lookback that is watched continuously. */
  public static PriceBounds ofMonitored(Trait form) {
    boolean gains =
        form instanceof ContinuousCorridor corridor
            ? range(corridor.survived()).lower >= 0
                && range(corridor.breached()).lower >= 0
                && corridor.rebate() >= 0
            : form instanceof ContinuousExtreme extreme
                && extreme.lastWeight() >= 0
                && range(extreme.profile()).lower >= 0;
    return gains ? new PriceBounds(0, Double.POSITIVE_INFINITY) : NONE;
  }

  public PriceBounds plus(double amount) {
    return new PriceBounds(lower + amount, upper + amount);
  }

  /** Returns the nearest value inside, which is no farther from the true price. */
  public double nearest(double value) {
    return Math.max(lower, Math.min(upper, value)) + 0.0;
  }
}
