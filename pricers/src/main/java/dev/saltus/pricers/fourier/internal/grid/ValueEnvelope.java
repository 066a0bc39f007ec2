package dev.saltus.pricers.fourier.internal.grid;

import dev.saltus.api.payoff.Profile;
import dev.saltus.pricers.fourier.internal.profile.LinearPiece;
import java.util.List;

/**
 * The size of a value function V that is linear in the price near 0 and near infinity. Less its
 * value at 0 and its slope at infinity, V is at most a multiple of price^α, for any α in [0, 1].
 *
 * @param cash bounds the constant of every piece
 * @param shares bounds the slope of every piece, times the typical price
 * @param lowest the lowest break between pieces as a share of that price, at most 1
 * @param highest the highest such, at least 1
 * @param drops the cash dividend after each step as a share of that price; empty if there are none
 * @param limits of the paths that matter
 */
public record ValueEnvelope(
    double cash,
    double shares,
    double lowest,
    double highest,
    List<Double> drops,
    PathLimits limits) {
  /** Creates the envelope of a value under no cash dividends. */
  public ValueEnvelope(double cash, double shares, double lowest, double highest) {
    this(cash, shares, lowest, highest, List.of(), PathLimits.NONE);
  }

  /** Returns the envelope of a profile of a level that is typically {@code level}. */
  public static ValueEnvelope of(Profile profile, double level) {
    ValueEnvelope envelope = new ValueEnvelope(0, 0, 1, 1);
    for (LinearPiece piece : LinearPiece.split(profile)) {
      ValueEnvelope own =
          new ValueEnvelope(Math.abs(piece.constant()), Math.abs(piece.slope()) * level, 1, 1);
      envelope = envelope.union(own).breakingAt(piece.from() / level);
    }
    return envelope;
  }

  public ValueEnvelope union(ValueEnvelope other) {
    return new ValueEnvelope(
        Math.max(cash, other.cash),
        Math.max(shares, other.shares),
        Math.min(lowest, other.lowest),
        Math.max(highest, other.highest));
  }

  /** Returns the envelope with one more break; 0 and infinity are none. */
  public ValueEnvelope breakingAt(double share) {
    return share == 0 || Double.isInfinite(share)
        ? this
        : union(new ValueEnvelope(0, 0, share, share));
  }

  public ValueEnvelope times(double factor) {
    return new ValueEnvelope(cash * factor, shares * factor, lowest, highest);
  }

  /**
   * Returns the envelope under cash dividends, as the last change. They move each break up by their
   * sum, and add the slope times that sum to each constant.
   */
  ValueEnvelope dropping(List<Double> amounts) {
    double sum = amounts.stream().mapToDouble(Double::doubleValue).sum();
    return new ValueEnvelope(cash + shares * sum, shares, lowest, highest + sum, amounts, limits);
  }

  /** Returns the envelope with limits to the paths, after all other changes. */
  public ValueEnvelope within(PathLimits paths) {
    return new ValueEnvelope(cash, shares, lowest, highest, drops, paths);
  }

  /** Returns the multiple of (price / typical price)^tilt. */
  double amplitude(double tilt) {
    return cash * Math.pow(lowest, -tilt) + shares * Math.pow(highest, 1 - tilt);
  }
}
