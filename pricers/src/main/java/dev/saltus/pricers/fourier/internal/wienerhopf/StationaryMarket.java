package dev.saltus.pricers.fourier.internal.wienerhopf;

import dev.saltus.api.market.Asset;
import dev.saltus.api.market.Market;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.pricing.JobFeature;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fourier.internal.scheme.Reduction;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;

/**
 * A log-price that is a Lévy process up to a maturity, with a constant rate.
 *
 * @param process the random part, without its own drift
 * @param rate a year
 * @param carry the rate less the yield
 */
public record StationaryMarket(LevyModel process, double rate, double carry, double maturity) {
  /** Returns whether a valuation has such a market, and a process on which contours can bend. */
  public static boolean holdsFor(Valuation valuation) {
    double maturity = valuation.schedule().maturity();
    Asset asset = valuation.market().assets().get(0);
    return hasCone(valuation)
        && !valuation.has(JobFeature.CHANGING_LAW)
        && !valuation.has(JobFeature.CASH_DIVIDENDS)
        && asset.dividends().stream().noneMatch(paid -> paid.isPaidBy(maturity))
        && Stream.of(valuation.market().rate(), asset.dividendYield())
            .flatMapToDouble(curve -> Arrays.stream(curve.bends()))
            .allMatch(bend -> bend >= maturity);
  }

  /** Returns whether the steps to the maturity are independent and random, and have a cone. */
  public static boolean hasCone(Valuation valuation) {
    return valuation.increments().isPresent()
        && law(valuation).isRandom()
        && law(valuation).cone() > 0;
  }

  /** Returns the averages of a valuation's process, rate and yield up to its maturity. */
  static StationaryMarket of(Valuation valuation) {
    double maturity = valuation.schedule().maturity();
    double rate = valuation.market().rate().rate(maturity);
    double yield = valuation.market().assets().get(0).dividendYield().rate(maturity);
    StepLaw law = law(valuation);
    return new StationaryMarket(
        law.process().withHorizon(maturity / law.time()), rate, rate - yield, maturity);
  }

  /** Returns the same contract under those averages, and without any dividends on single days. */
  public static Valuation averaged(Valuation valuation) {
    StationaryMarket average = of(valuation);
    Market flat = Market.of(valuation.market().spot(0), average.rate, average.rate - average.carry);
    Payoff payoff = valuation.payoff();
    return Valuation.of(average.process, flat, payoff)
        .after(payoff.schedule().maturity() - average.maturity);
  }

  private static StepLaw law(Valuation valuation) {
    return Reduction.increments(valuation)
        .on(Schedule.at(valuation.schedule().maturity()))
        .assetLaw(0, 0);
  }

  /** Returns the drift a year that makes the price's mean its forward. */
  double drift() {
    return carry - process.logMgf(1.0);
  }

  /** Returns κ(z) = log E[exp(zX(1))] for the log-price X, its drift included. */
  UnaryOperator<Complex> exponent() {
    double drift = drift();
    return z -> process.logMgf(z).add(z.multiply(drift));
  }

  double discount() {
    return Math.exp(-rate * maturity);
  }

  /** Returns the price's mean at the maturity over its value today. */
  double growth() {
    return Math.exp(carry * maturity);
  }

  /**
   * Returns about the chance that the path stays closer to its drift than the drift moves in the
   * time 1 / frequency. A price is as rough in its maturity as that is large.
   */
  double spike(double frequency) {
    double u = frequency / Math.abs(drift());
    return Double.isFinite(u)
        ? Math.exp(maturity * process.exponent(Complex.ofCartesian(u, 0)).getReal())
        : 0;
  }
}
