package dev.saltus.assembly;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.Range;
import dev.saltus.api.market.Asset;
import dev.saltus.api.market.Dividend;
import dev.saltus.api.market.Market;
import dev.saltus.api.model.AdditiveModel;
import dev.saltus.api.model.Measure;
import dev.saltus.api.model.Model;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.assembly.internal.model.LevyLawCheck;
import dev.saltus.assembly.internal.model.Volatility;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes a job's model through its change of measure, in the job's market or a moved one. */
final class JobValuations {
  /** A yearly rate beyond this was probably typed as a percentage. */
  private static final double PLAUSIBLE_RATE = 1;

  /** A dividend of more than this share of the price was probably meant as cash. */
  private static final double PLAUSIBLE_DIVIDEND = 0.1;

  /** A yearly standard deviation of 300% or more was probably typed as a percentage. */
  private static final double PLAUSIBLE_VOLATILITY = 3;

  private JobValuations() {}

  static Valuation of(Job job) {
    LevyLawCheck.check(job.model());
    return of(job, job.model(), job.market());
  }

  static Valuation of(Job job, Model model, Market market) {
    double maturity = job.payoff().schedule().maturity();
    checkForwards(market, maturity);
    return Valuation.of(riskNeutral(model, job.measure(), market, maturity), market, job.payoff());
  }

  static void checkForwards(Market market, double time) {
    String rule = "give a discount factor and forwards that a double can hold";
    boolean held =
        Range.positive().contains(market.discount(time))
            && IntStream.range(0, market.assets().size())
                .allMatch(asset -> Range.positive().contains(market.forward(asset, time)));
    if (!held) {
      String found =
          Checks.text(market.rate().rate(time)) + " over " + Checks.text(time) + " years";
      throw new InvalidInputException("rate", "rate and dividend must " + rule + ", got " + found);
    }
  }

  @SuppressWarnings("ReferenceEquality") // The constant is the one measure that suits any model.
  static Model riskNeutral(Model model, Measure measure, Market market, double maturity) {

    if (measure == Measure.MEAN_CORRECTING) {
      return model;
    }
    if (model instanceof AdditiveModel additive) {
      return additive.underMeasure(measure, carry(market, maturity));
    }
    throw new InvalidInputException(
        "measure", "measure must be mean-correcting, since this is not a Lévy model of one asset");
  }

  private static double carry(Market market, double maturity) {
    return maturity > 0
        ? market.logGrowth(0, maturity) / maturity
        : market.rate().rate(0) - market.assets().get(0).dividendYield().rate(0);
  }

  /** Returns what a user should know about the job's market and measure. */
  static List<String> warnings(Job job, Valuation valuation) {
    Market market = job.market();
    double maturity = valuation.schedule().maturity();
    List<String> warnings = new ArrayList<>();
    if (!valuation.model().equals(job.model()) && !hasConstantCarry(market, maturity)) {
      warnings.add(
          "The change of measure uses the average carry to maturity, "
              + Checks.rounded(carry(market, maturity))
              + ", because rates or dividends vary in time; the drift then matches each forward.");
    }
    Stream.concat(Stream.of(market.rate()), market.assets().stream().map(Asset::dividendYield))
        .mapToDouble(curve -> curve.rate(maturity))
        .filter(rate -> Math.abs(rate) >= PLAUSIBLE_RATE)
        .forEach(
            rate ->
                warnings.add(
                    "A rate or dividend of %1$s is %2$s%% a year; for %1$s%%, write the %% sign."
                        .formatted(Checks.rounded(rate), Checks.rounded(100 * rate))));
    market.assets().stream()
        .flatMap(asset -> asset.dividends().stream())
        .filter(dividend -> dividend.isPaidBy(maturity))
        .mapToDouble(Dividend::fraction)
        .filter(fraction -> fraction > PLAUSIBLE_DIVIDEND)
        .max()
        .ifPresent(
            fraction ->
                warnings.add(
                    "A dividend of %s is a fraction, %s%% of the price, and not cash; amounts of cash belong in cashDividends."
                        .formatted(Checks.rounded(fraction), Checks.rounded(100 * fraction))));
    IntStream.range(0, market.assets().size())
        .mapToDouble(asset -> Volatility.roughly(valuation.model(), asset, maturity))
        .filter(volatility -> volatility >= PLAUSIBLE_VOLATILITY)
        .max()
        .ifPresent(
            volatility ->
                warnings.add(
                    "The model's log-return has a volatility of %s%% a year. Parameters are fractions: for 20%%, write 0.2 or the %% sign."
                        .formatted(Checks.rounded(100 * volatility))));
    return warnings;
  }

  private static boolean hasConstantCarry(Market market, double maturity) {
    Asset asset = market.assets().get(0);
    return market.rate().isFlat()
        && asset.dividendYield().isFlat()
        && asset.dividends().stream().allMatch(dividend -> dividend.time() > maturity);
  }
}
