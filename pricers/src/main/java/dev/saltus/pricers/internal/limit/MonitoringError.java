package dev.saltus.pricers.internal.limit;

import dev.saltus.api.payoff.ContinuousCorridor;
import dev.saltus.api.payoff.ContinuousExtreme;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.pricing.Increments;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.internal.ActivityIndex;
import dev.saltus.pricers.internal.Dispersion;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/** How the price of a barrier or a lookback on dates nears that of the continuous one. */
public final class MonitoringError {
  /** A step blurs a gap wholly once its exponent at the frequency 1 / gap is this large. */
  private static final double BLURRING = 0.25;

  private MonitoringError() {}

  /**
   * Returns the expansion for steps like the roughest of a dated valuation. If the exponent grows
   * like the power Y over one step, a path overshoots a level by about Δ^(1/Y). Below Y = 1 the
   * drift moves farther than that, and each small jump beside it brings a factor Δ^(1 − Y).
   */
  public static ErrorExpansion of(Valuation dated) {
    double index = dated.increments().map(MonitoringError::greatestIndex).orElse(2.0);
    if (index > ActivityIndex.DIFFUSIVE) {
      return ErrorExpansion.of(0.5, 1, 1.5);
    }
    return index > 1
        ? ErrorExpansion.of(1 / index, 1, 2 / index)
        : ErrorExpansion.of(1, 2 - index, Math.min(2, 3 - 2 * index));
  }

  private static double greatestIndex(Increments steps) {
    return IntStream.of(1, steps.dates() / 2, steps.dates() - 1)
        .mapToObj(date -> steps.assetLaw(0, date))
        .mapToDouble(ActivityIndex::of)
        .reduce(0, Math::max);
  }

  /**
   * Returns the share of the way from a dated price to its limit that no expansion can be trusted
   * with. An expansion needs steps that are short beside the gap from the spot to a level; longer
   * ones all see the spot as on the level, and agree on a wrong limit.
   *
   * @param dated a version of the valuation whose first date is today
   */
  public static double blurredShare(Valuation valuation, Valuation dated) {
    double spot = valuation.market().spot(0);
    Trait form = valuation.payoff().exactForm().orElseThrow();
    if (form instanceof ContinuousCorridor corridor) {
      double gap = Math.log(Math.min(spot / corridor.lower(), corridor.upper() / spot));
      return corridor.contains(spot) ? blur(gap, dated) : 0;
    }
    // An extreme has its expansion on a level too, and beside it only the gap itself is at stake.
    ContinuousExtreme extreme = (ContinuousExtreme) form;
    return DoubleStream.concat(
            extreme.past().stream(),
            extreme.profile().legs().stream().mapToDouble(Profile.Leg::strike))
        .map(level -> (extreme.maximum() ? 1 : -1) * Math.log(level / spot))
        .filter(gap -> gap > 0 && Double.isFinite(gap))
        .map(gap -> blur(gap, dated) * Math.min(1, gap / Dispersion.of(valuation)))
        .reduce(0, Math::max);
  }

  /**
   * Returns the value at stake on paths that stay on their drift until it reaches a barrier. They
   * are seen there on the next date, and that delay has no expansion: it may be the same on rung
   * after rung. Meanwhile the rebate earns no interest, and a jump may take them back.
   *
   * @param price about that of the contract
   */
  public static double delayOfDrift(Valuation valuation, Valuation dated, double price) {
    if (!(valuation.payoff().exactForm().orElseThrow() instanceof ContinuousCorridor corridor)
        || dated.increments().isEmpty()) {
      return 0;
    }
    Increments steps = dated.increments().get();
    double level = valuation.market().spot(0);
    int date = 0;
    while (corridor.contains(level) && ++date < steps.dates()) {
      level *= Math.exp(steps.drift(0, date));
    }
    if (date == 0 || date == steps.dates()) {
      return 0;
    }
    // A dividend's step is no measure of the drift, so a neighbour's counts too.
    double stride =
        Math.min(
            Math.abs(steps.drift(0, date)),
            Math.abs(steps.drift(0, date > 1 ? date - 1 : date + 1)));
    double u = 1 / stride;
    double stayed =
        Math.exp(
            -IntStream.rangeClosed(1, date)
                .mapToDouble(k -> ActivityIndex.decay(steps.assetLaw(0, k), u))
                .sum());
    double jumped = -Math.expm1(-ActivityIndex.decay(steps.assetLaw(0, date), u));
    double rebate = Math.abs(corridor.rebate());
    double knocked = Math.abs(corridor.survived().value(level) - corridor.breached().value(level));
    return stayed
        * (rebate * Math.abs(dated.discount(date) - dated.discount(date - 1))
            + jumped * (rebate + Math.max(knocked, Math.abs(price))));
  }

  private static double blur(double gap, Valuation dated) {
    double u = 1 / gap;
    Schedule dates = dated.schedule();
    double exponent =
        dated
            .increments()
            .map(
                steps ->
                    steps
                        .assetLaw(0, 1)
                        .log(Complex.ofCartesian(u, 0))
                        .addImaginary(u * steps.drift(0, 1))
                        .abs())
            .orElseGet(
                () -> Math.pow(u * Dispersion.of(dated), 2) / 2 * dates.time(1) / dates.maturity());
    return Math.min(1, Math.pow(exponent / BLURRING, 2));
  }
}
