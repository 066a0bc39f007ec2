package dev.saltus.calibration.chain;

import dev.saltus.calibration.chain.internal.fitting.MarketSmile;
import java.util.List;

/**
 * The quotes of one expiry that are fitted, by rising strike.
 *
 * @param root of their symbols; empty if the file has none
 * @param rateDetermined false if the discount factor was neither given nor determined by the quotes
 */
public record Slice(
    Expiry expiry,
    String root,
    double forward,
    double discount,
    List<Point> points,
    boolean rateDetermined) {
  /** Copies the points. */
  public Slice {
    points = List.copyOf(points);
  }

  /** Creates a slice whose discount factor is known. */
  public Slice(Expiry expiry, String root, double forward, double discount, List<Point> points) {
    this(expiry, root, forward, discount, points, true);
  }

  /**
   * A quote in implied volatilities.
   *
   * @param bid 0 if the bid is not above the intrinsic value
   * @param mid of the price halfway between bid and ask
   * @param ask infinite if the ask is beyond any volatility
   */
  public record Point(double strike, double bid, double mid, double ask) {}

  /** Returns the continuously compounded rate that gives the discount factor. */
  public double rate() {
    return Math.log(1 / discount) / expiry.time();
  }

  /** Returns the strikes. */
  public double[] strikes() {
    return points.stream().mapToDouble(Point::strike).toArray();
  }

  MarketSmile smile() {
    return new MarketSmile(
        expiry.time(), forward, strikes(), points.stream().mapToDouble(Point::mid).toArray());
  }
}
