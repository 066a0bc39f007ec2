package dev.saltus.benchmarks.validation;

import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Estimate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Prices by formula or by one small quadrature, with no code of Saltus's. */
final class ClosedForms {
  /** The rounding of a formula, relative to the larger of the scale and the price. */
  private static final double ROUNDING = 5e-14;

  /** A normal law has no mass that counts beyond this many deviations. */
  private static final double REACH = 9;

  /** Contracts that are piecewise linear in their last price, with breaks at their levels. */
  private static final Set<String> PIECEWISE_LINEAR =
      Set.of("european", "digital", "barrier", "lookback", "autocallable");

  private static final GaussIntegratorFactory RULE = new GaussIntegratorFactory();

  /** Enough for the rounding error, on panels two deviations wide. */
  private static final int NODES = 12;

  private final DeskTrade trade;
  private final Spec contract;
  private final ReferenceMarket market;
  private final double maturity;

  /** The rounding of a log-price's drift, which a sharp peak of the density magnifies. */
  private final double nudge;

  private ClosedForms(DeskTrade trade, double nudge) {
    this.trade = trade;
    this.nudge = nudge;
    contract = trade.contract();
    market = new ReferenceMarket(trade.market());
    maturity = trade.maturity();
  }

  static Optional<Estimate> price(DeskTrade trade) {
    return new ClosedForms(trade, 0)
        .value()
        .map(
            value -> {
              double moved = new ClosedForms(trade, 1e-15).value().orElseThrow();
              double size = Math.max(trade.scale(), Math.abs(value));
              return Estimate.of(
                  value, ROUNDING * size * Math.max(1, trade.maturity()) + Math.abs(moved - value));
            });
  }

  private Optional<Double> value() {
    if (trade.paysCash()) {
      return Optional.empty();
    }
    if (DrawnTerms.isContinuous(contract)) {
      return BrownianPassage.price(trade);
    }
    if (contract.type().equals("spread")) {
      return exchangeOption();
    }
    return ReferencePeriods.of(trade.model(), 0, maturity).flatMap(this::value);
  }

  /**
   * Returns the process between two of the contract's dates, of a model that is known to its
   * maturity.
   */
  private ReferenceProcess period(double from, double to) {
    return ReferencePeriods.of(trade.model(), from, to).orElseThrow();
  }

  private Optional<Double> value(ReferenceProcess process) {
    if (contract.type().equals("variance-swap") && !DrawnTerms.has(contract, "volatilityCap")) {
      return Optional.of(varianceSwap());
    }
    if (DrawnTerms.is(contract, "average", "geometric")
        && trade.model().type().equals("black-scholes")) {
      return Optional.of(geometricAsian(process.variance()));
    }
    if (contract.type().equals("cliquet")
        && !DrawnTerms.has(contract, "globalFloor")
        && !DrawnTerms.has(contract, "globalCap")) {
      return cliquet();
    }
    if (PIECEWISE_LINEAR.contains(contract.type()) && trade.steps() == 1) {
      return process.mixture().map(law -> oneDate(law.apply(maturity), process.correction()));
    }
    if (PIECEWISE_LINEAR.contains(contract.type())
        && trade.steps() == 2
        && trade.model().type().equals("black-scholes")) {
      return Optional.of(twoDates(process.variance()));
    }
    return Optional.empty();
  }

  private double oneDate(ConditionalNormal law, double correction) {
    ToDoubleFunction<double[][]> payoff = ReferencePayoff.of(trade).orElseThrow();
    double spot = market.spot(0);
    double centre = market.forward(0, maturity) * Math.exp(correction * maturity);
    return mean(
        law, centre, levels(), price -> payoff.applyAsDouble(new double[][] {{spot, price}}));
  }

  /**
   * Integrates the formula for the second step over the first, in pieces that end at the levels.
   */
  private double twoDates(double variance) {
    ToDoubleFunction<double[][]> payoff = ReferencePayoff.of(trade).orElseThrow();
    double spot = market.spot(0);
    double time = DrawnTerms.timeline(contract)[1];
    double deviation = Math.sqrt(variance * time);
    double centre = market.forward(0, time) * Math.exp(-variance * time / 2);
    double growth = market.forward(0, maturity) * Math.exp(-variance * maturity / 2) / centre;
    ConditionalNormal second = ConditionalNormal.normal(variance * (maturity - time));
    List<Double> levels = levels();
    DoubleUnaryOperator integrand =
        z -> {
          double first = centre * Math.exp(deviation * z);
          List<Double> breaks = new ArrayList<>(levels);
          breaks.add(first);
          double value =
              mean(
                  second,
                  first * growth,
                  breaks,
                  price -> payoff.applyAsDouble(new double[][] {{spot, first, price}}));
          return value * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
        };
    TreeSet<Double> ends = new TreeSet<>();
    double panel = 2 * Math.min(1, Math.sqrt((maturity - time) / time));
    for (int i = 0; i * panel < 2 * REACH + deviation + panel; i++) {
      ends.add(i * panel - REACH);
    }
    for (double level : levels) {
      ends.add(Math.max(ends.first(), Math.min(ends.last(), Math.log(level / centre) / deviation)));
    }
    double sum = 0;
    double from = ends.first();
    for (double to : ends.tailSet(from, false)) {
      sum += RULE.legendre(NODES, from, to).integrate(integrand::applyAsDouble);
      from = to;
    }
    return sum;
  }

  /** Returns the prices at which the payoff may have a kink or a jump. */
  private List<Double> levels() {
    double spot = market.spot(0);
    List<Double> breaks = new ArrayList<>(List.of(spot));
    for (String key : List.of("strike", "lower", "upper", "pastExtreme")) {
      breaks.add(DrawnTerms.number(contract, key, spot));
    }
    if (contract.type().equals("autocallable")) {
      double initial =
          Arrays.stream(DrawnTerms.numbers(contract, "initialLevels")).findFirst().orElse(spot);
      for (String key : List.of("couponBarrier", "knockInBarrier", "putStrike")) {
        breaks.add(initial * DrawnTerms.number(contract, key, 1));
      }
      Arrays.stream(contract.numbers("autocallLevel"))
          .forEach(level -> breaks.add(initial * level));
    }
    return breaks;
  }

  /** Returns the mean of a function of centre × exp(X) that is linear between the breaks. */
  private double mean(
      ConditionalNormal law, double centre, List<Double> breaks, DoubleUnaryOperator function) {
    TreeSet<Double> ends = new TreeSet<>(breaks);
    double sum = 0;
    double from = 0;
    while (from < Double.POSITIVE_INFINITY) {
      Double next = ends.higher(from * (1 + 1e-12));
      double to = next == null ? Double.POSITIVE_INFINITY : next;
      double third = next == null ? from : (to - from) / 3;
      double inside = function.applyAsDouble(from + third);
      double slope = (function.applyAsDouble(from + 2 * third) - inside) / third;
      double constant = inside - slope * (from + third);
      sum +=
          law.above(Math.log(from / centre) + nudge, constant, slope * centre)
              - law.above(Math.log(to / centre) + nudge, constant, slope * centre);
      from = to;
    }
    return sum;
  }

  /** Without global limits, the periods are priced one by one. */
  private Optional<Double> cliquet() {
    DoubleUnaryOperator local = ReferencePayoff.limits(contract, "local");
    List<Double> breaks =
        List.of(
            1 + DrawnTerms.number(contract, "localFloor", 0),
            1 + DrawnTerms.number(contract, "localCap", 0));
    double sum = DrawnTerms.number(contract, "accrued", 0);
    double start = DrawnTerms.number(contract, "lastFixing", market.spot(0));
    double before = 0;
    for (double time : DrawnTerms.times(contract, "dates")) {
      double forward = market.forward(0, time) / start;
      if (time == 0) {
        sum += local.applyAsDouble(forward - 1);
      } else {
        ReferenceProcess process = period(before, time);
        if (process.mixture().isEmpty()) {
          return Optional.empty();
        }
        sum +=
            mean(
                process.mixture().get().apply(time - before),
                forward * Math.exp(process.correction() * (time - before)),
                breaks,
                growth -> local.applyAsDouble(growth - 1));
      }
      start = market.forward(0, time);
      before = time;
    }
    return Optional.of(
        DrawnTerms.number(contract, "notional", 1) * market.discount(maturity) * sum);
  }

  /** The mean of a squared return is its variance plus its squared mean. */
  private double varianceSwap() {
    SwapTerms swap = SwapTerms.of(contract, market.spot(0));
    double squares = swap.pastSquares();
    double start = swap.start();
    double before = 0;
    for (double time : DrawnTerms.times(contract, "dates")) {
      ReferenceProcess process = period(before, time > 0 ? time : maturity);
      double drift = (process.mean() + process.correction()) * (time - before);
      double mean = Math.log(market.forward(0, time) / start) + drift + nudge;
      squares += process.variance() * (time - before) + mean * mean;
      start = market.forward(0, time);
      before = time;
    }
    return market.discount(maturity) * swap.payment(swap.weight() * squares);
  }

  /** Under Black-Scholes the geometric average and the last price are jointly lognormal. */
  private double geometricAsian(double variance) {
    double[] past = DrawnTerms.numbers(contract, "pastFixings");
    double[] times =
        DoubleStream.concat(
                DrawnTerms.is(contract, "includeSpot", true)
                    ? DoubleStream.of(0)
                    : DoubleStream.empty(),
                Arrays.stream(DrawnTerms.times(contract, "dates")))
            .toArray();
    double count = past.length + times.length;
    double spot = market.spot(0);
    double mean = Arrays.stream(past).map(price -> Math.log(price / spot)).sum() / count;
    double ownVariance = 0;
    double covariance = 0;
    for (int i = 0; i < times.length; i++) {
      mean += (market.growth(0, times[i]) - variance * times[i] / 2) / count;
      ownVariance += variance * times[i] * (2 * (times.length - i) - 1) / (count * count);
      covariance += variance * times[i] / count;
    }
    double average = spot * Math.exp(mean + ownVariance / 2);
    return DrawnTerms.is(contract, "floating", true)
        ? exchange(
            market.forward(0, maturity),
            average,
            ownVariance - 2 * covariance + variance * maturity)
        : exchange(average, DrawnTerms.number(contract, "strike"), ownVariance);
  }

  /** Margrabe's formula, for a spread with no strike on Brownian factors. */
  private Optional<Double> exchangeOption() {
    List<Spec> factors = trade.model().list("factors", Spec.class);
    if (DrawnTerms.number(contract, "strike") != 0
        || !factors.stream().allMatch(factor -> factor.type().equals("black-scholes"))) {
      return Optional.empty();
    }
    List<double[]> loadings = DrawnTerms.rows(trade.model(), "loadings");
    double variance = 0;
    for (int f = 0; f < factors.size(); f++) {
      variance +=
          Math.pow(
              (loadings.get(0)[f] - loadings.get(1)[f])
                  * DrawnTerms.number(factors.get(f), "sigma"),
              2);
    }
    return Optional.of(
        exchange(market.forward(0, maturity), market.forward(1, maturity), variance * maturity));
  }

  /** Prices the option on one lognormal amount against another, given their means. */
  private double exchange(double received, double delivered, double varianceOfRatio) {
    double forward = received - delivered;
    double call =
        varianceOfRatio < DrawnTerms.SAME_TIME
            ? Math.max(forward, 0)
            : ConditionalNormal.normal(varianceOfRatio)
                .above(
                    Math.log(delivered / received) + varianceOfRatio / 2,
                    -delivered,
                    received * Math.exp(-varianceOfRatio / 2));
    return market.discount(maturity) * (DrawnTerms.side(contract) > 0 ? call : call - forward);
  }
}
