package dev.saltus.calibration.chain.internal.cleaning;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.numerics.Black;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The premium for early exercise under Black-Scholes, for the options of one expiry.
 *
 * <p>A trinomial lattice follows the forward to the expiry, so that the European option is Black's
 * whatever the dividends; cash dividends are thereby escrowed. It values the American and the
 * European option together, and most of its error cancels in their difference. The rest falls with
 * the time step, and is extrapolated away. Negative rates and two exercise boundaries need no care.
 */
public final class AmericanPricer {
  /** The steps that give a premium to 1e-5 of the spot, or 1e-4 beside the exercise boundary. */
  static final int ROUGH = 32;

  /** Those that give it five times better, at eight times the cost. */
  static final int PRECISE = 4 * ROUGH;

  /** The chance of moving up or down in a step; a larger one has closer nodes, but oscillates. */
  private static final double MOVING = 0.8;

  /** The lattice reaches this many standard deviations each way, besides the drift. */
  private static final double DEVIATIONS = 4;

  /** A price is matched to this share of the strike, well inside the lattice's own error. */
  private static final double MATCHED = 1e-7;

  /** The secant method needs about three steps; only a price at the intrinsic value needs all. */
  private static final int MAX_ITERATIONS = 40;

  private final double time;
  private final double discount;
  private final double forward;
  private final double spot;
  private final Lattice coarse;
  private final Lattice fine;

  /** The volatility at which an American option has its price, and the premium in that price. */
  public record Implied(double volatility, double premium) {}

  AmericanPricer(
      double time, double discount, double forward, double spot, ExDates dates, int steps) {
    this.time = time;
    this.discount = discount;
    this.forward = forward;
    this.spot = spot;
    this.coarse = new Lattice(steps, dates);
    this.fine = new Lattice(2 * steps, dates);
  }

  /** Returns the price that exercise today is against. */
  public double spot() {
    return spot;
  }

  /** Returns what a price implies; nothing if it is not above the worth of exercise today. */
  public Optional<Implied> implied(OptionType type, double strike, double price) {
    OptionalDouble european =
        Double.isFinite(price / discount)
            ? Black.impliedVolatility(type, forward, strike, time, price / discount)
            : OptionalDouble.empty();
    if (european.orElse(0) <= 0 || price <= type.sign() * (spot - strike)) {
      return Optional.empty();
    }
    // The premium is not negative, so the European volatility bounds the American one.
    double low = 0;
    double high = european.getAsDouble();
    double volatility = high;
    double lastVolatility = 0;
    double lastExcess = 0;
    for (int step = 0; step < MAX_ITERATIONS; step++) {
      double premium = premium(type, strike, volatility);
      double excess =
          discount * Black.price(type, forward, strike, volatility, time) + premium - price;
      if (Math.abs(excess) <= MATCHED * strike) {
        return Optional.of(new Implied(volatility, premium));
      }
      if (excess > 0) {
        high = volatility;
      } else {
        low = volatility;
      }
      double slope =
          step == 0
              ? discount * Black.vega(forward, strike, volatility, time)
              : (excess - lastExcess) / (volatility - lastVolatility);
      lastVolatility = volatility;
      lastExcess = excess;
      double next = volatility - excess / slope;
      volatility = next > low && next < high ? next : (low + high) / 2;
    }
    return Optional.empty();
  }

  /** Returns the American option's price less the European one's. */
  double premium(OptionType type, double strike, double volatility) {
    boolean paysOut = forward * discount < spot;
    boolean neverExercised =
        type == OptionType.CALL
            ? discount <= 1 && !paysOut
            : discount >= 1 && forward * discount <= spot;
    if (neverExercised) {
      return 0;
    }
    double deviation = volatility * Math.sqrt(time);
    return discount
        * Math.max(
            0, 2 * fine.premium(type, strike, deviation) - coarse.premium(type, strike, deviation));
  }

  /**
   * All amounts are in money of the expiry. At a step, the share is worth {@code withYield} times
   * the forward, and the cash dividends that are {@code ahead}; a strike is worth its {@code
   * growth}.
   */
  private final class Lattice {
    private final int steps;
    private final double[] growth;
    private final double[] withYield;
    private final double[] ahead;

    Lattice(int steps, ExDates dates) {
      this.steps = steps;
      growth = new double[steps + 1];
      withYield = new double[steps + 1];
      ahead = new double[steps + 2];
      double paidOut = spot / discount - forward;
      boolean inCash = paidOut > 0 && !dates.shares().isEmpty();
      double stepGrowth = Math.pow(discount, -1.0 / steps);
      double stepYield = inCash ? 1 : Math.pow(spot / discount / forward, 1.0 / steps);
      growth[steps] = 1;
      withYield[steps] = 1;
      for (int step = steps - 1; step >= 0; step--) {
        growth[step] = growth[step + 1] * stepGrowth;
        withYield[step] = withYield[step + 1] * stepYield;
      }
      if (inCash) {
        // All lattices have the dates at the same times, or extrapolation would fail.
        for (double share : dates.shares()) {
          int date = steps / ROUGH * (int) Math.max(1, Math.round(share * ROUGH));
          for (int step = 0; step <= date; step++) {
            ahead[step] += growth[date];
          }
        }
        double amount = paidOut / ahead[0];
        for (int step = 0; step <= steps; step++) {
          ahead[step] *= amount;
        }
      }
    }

    double premium(OptionType type, double strike, double deviation) {
      double sign = type.sign();
      double spacing = deviation / Math.sqrt(MOVING * steps);
      double ratio = Math.exp(spacing);
      double up = MOVING / (1 + ratio);
      double down = MOVING - up;
      int reach = Math.min(steps, (int) ((DEVIATIONS + deviation / 2) * Math.sqrt(MOVING * steps)));
      double[] nodes = new double[2 * reach + 1];
      double[] european = new double[nodes.length];
      double[] american = new double[nodes.length];
      // A call is exercised just before a dividend, and a put just after.
      int afterDividend = type == OptionType.CALL ? 0 : 1;
      for (int j = 0; j < nodes.length; j++) {
        nodes[j] = j == 0 ? forward * Math.exp(-reach * spacing) : nodes[j - 1] * ratio;
        double gain = sign * (nodes[j] - strike);
        european[j] = meanPayoff(gain, nodes[j] * spacing);
        american[j] = meanPayoff(gain + sign * ahead[steps + afterDividend], nodes[j] * spacing);
      }
      for (int step = steps - 1; step >= 0; step--) {
        double slope = sign * withYield[step];
        double level = sign * (ahead[step + afterDividend] - strike * growth[step]);
        int width = Math.min(step, reach - 1);
        double europeanBelow = european[reach - width - 1];
        double americanBelow = american[reach - width - 1];
        for (int j = reach - width; j <= reach + width; j++) {
          double held = down * americanBelow + (1 - MOVING) * american[j] + up * american[j + 1];
          double plain = down * europeanBelow + (1 - MOVING) * european[j] + up * european[j + 1];
          double exercised = slope * nodes[j] + level;
          americanBelow = american[j];
          europeanBelow = european[j];
          american[j] = held > exercised ? held : exercised;
          european[j] = plain;
        }
      }
      return american[reach] - european[reach];
    }
  }

  /**
   * Returns the mean payoff over a node's cell, so that it matters little where the strike lies.
   */
  private static double meanPayoff(double gain, double cell) {
    double edge = gain + cell / 2;
    return edge <= 0 ? 0 : edge >= cell ? gain : edge * edge / (2 * cell);
  }
}
