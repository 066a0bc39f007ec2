package dev.saltus.calibration.chain;

import dev.saltus.api.payoff.OptionType;
import java.util.List;
import java.util.Locale;

/**
 * One expiry of options priced on the binomial tree of Cox, Ross and Rubinstein. It shares nothing
 * with the lattice under test: it follows the share, which drops by each cash dividend.
 *
 * @param exDays the days from today on which {@code cash} is paid
 */
record TreeMarket(
    double spot,
    double volatility,
    double rate,
    double dividend,
    int days,
    double cash,
    List<Integer> exDays) {
  private static final int STEPS = 600;

  /** Nodes to each side, which is about six standard deviations. */
  private static final int REACH = 150;

  TreeMarket(double spot, double volatility, double rate, double dividend, int days) {
    this(spot, volatility, rate, dividend, days, 0, List.of());
  }

  double time() {
    return days / 365.0;
  }

  double forward() {
    double paid = exDays.stream().mapToDouble(day -> cash * Math.exp(-rate * day / 365)).sum();
    return (spot - paid) * Math.exp((rate - dividend) * time());
  }

  /** Returns a file with 13 strikes within 1.2 deviations, quoted to 1e-5 of the spot. */
  String file(boolean american) {
    StringBuilder text = new StringBuilder("days,strike,type,bid,ask\n");
    double tick = 1e-5 * spot;
    for (int k = -6; k <= 6; k++) {
      double strike = spot * Math.exp(0.2 * k * volatility * Math.sqrt(time()));
      for (OptionType type : OptionType.values()) {
        double mid = tick * Math.rint(price(type, strike, american) / tick);
        text.append(
            String.format(
                Locale.ROOT,
                "%d,%s,%s,%s,%s\n",
                days,
                strike,
                type,
                mid - 5 * tick,
                mid + 5 * tick));
      }
    }
    return text.toString();
  }

  double price(OptionType type, double strike, boolean american) {
    return (price(type, strike, american, STEPS) + price(type, strike, american, STEPS + 1)) / 2;
  }

  private double price(OptionType type, double strike, boolean american, int steps) {
    double dt = time() / steps;
    double move = volatility * Math.sqrt(dt);
    double up = (Math.exp((rate - dividend) * dt) - Math.exp(-move)) / (2 * Math.sinh(move));
    double discount = Math.exp(-rate * dt);
    double[] shares = new double[2 * REACH + 1];
    double[] exercise = new double[shares.length];
    for (int j = 0; j < shares.length; j++) {
      shares[j] = spot * Math.exp((j - REACH) * move);
      exercise[j] = Math.max(0, type.sign() * (shares[j] - strike));
    }
    double[] values = exercise.clone();
    for (int step = steps - 1; step >= 0; step--) {
      double[] later = values.clone();
      for (int day : exDays) {
        if (step + 1 == Math.round((double) steps * day / days)) {
          for (int j = 0; j < shares.length; j++) {
            double at = Math.max(0, REACH + Math.log((shares[j] - cash) / spot) / move);
            int below = Math.min((int) at, shares.length - 2);
            double dropped = values[below] + (at - below) * (values[below + 1] - values[below]);
            later[j] = american ? Math.max(dropped, exercise[j]) : dropped;
          }
        }
      }
      for (int j = 1; j < shares.length - 1; j++) {
        double held = discount * (up * later[j + 1] + (1 - up) * later[j - 1]);
        values[j] = american ? Math.max(held, exercise[j]) : held;
      }
    }
    return values[REACH];
  }
}
