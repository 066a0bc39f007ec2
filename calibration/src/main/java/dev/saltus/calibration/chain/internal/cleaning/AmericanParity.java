package dev.saltus.calibration.chain.internal.cleaning;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.calibration.chain.internal.cleaning.ForwardEstimator.Terms;
import dev.saltus.calibration.chain.internal.cleaning.ParityRegression.ExpiryMarket;
import dev.saltus.calibration.chain.internal.cleaning.ParityRegression.Fit;
import dev.saltus.calibration.chain.internal.cleaning.ParityRegression.Premiums;
import dev.saltus.calibration.chain.internal.cleaning.PutCallParity.Pair;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Put-call parity on one expiry of American options, which holds once each price is without its
 * premium for early exercise. Both premiums of a strike are taken at the volatility of the option
 * that is out of the money. A continuous yield is tried, and then regular cash dividends.
 */
public final class AmericanParity implements Parity {
  /** A pair is used if its cheaper side is worth this share of one at the money. */
  private static final double LEAST_WORTH = 0.03;

  /** A sparse chain reaches further out for this many strikes. */
  private static final int FEWEST = 7;

  /** A dense chain is thinned to this many, as each costs several lattices a step. */
  private static final int MOST = 14;

  /** Dividends below this share of the spot move no premium, whenever they are paid. */
  private static final double LEAST_PAYOUT = 1e-3;

  /** Below this yield, the dates of dividends move the rate by less than its noise does. */
  private static final double NOTABLE_YIELD = 0.01;

  /** Twice the log of a likelihood ratio that tells two schedules of dividends apart. */
  private static final double TELLING = 6;

  /** So many schedules of dividends, of those with the best forecasts, are fitted. */
  private static final int FINALISTS = 2;

  /** Misses below this share of the forward are the lattice's own, and no schedule mends them. */
  private static final double EXACT = 1.5e-5;

  private static final Comparator<DatedFit> BY_NOISE =
      Comparator.comparingDouble(each -> each.fit.noise());

  /**
   * A spot beyond this factor from the forward, and as much again each year, is another asset's.
   */
  private static final double LOG_OF_FARTHEST_SPOT = 0.3;

  private final PutCallParity line;
  private final List<Pair> pairs;
  private final OptionalDouble spot;
  private final Optional<ParityRegression> regression;

  /** The best fit under each rate that was asked for, and under none. */
  private final Map<OptionalDouble, DatedFit> fitsByRate = new HashMap<>();

  /** A fit under one schedule of dividends. */
  private record DatedFit(ExDates dates, Fit fit, boolean guessesDates) {
    /** Returns it with an error that reaches, at two standard errors, the rates of its rivals. */
    DatedFit doubtedBy(Stream<DatedFit> rivals) {
      double farthest =
          rivals
              .mapToDouble(each -> Math.abs(each.fit.market().rate() - fit.market().rate()))
              .max()
              .orElse(0);
      ExpiryMarket market = fit.market();
      return new DatedFit(
          dates,
          fit.withRateError(Math.hypot(fit.rateError(), farthest / 2)),
          market.dividendYield() >= Math.max(NOTABLE_YIELD, LEAST_PAYOUT / market.time()));
    }
  }

  /** Takes the pairs of an expiry, and the underlying's price if it is known. */
  public AmericanParity(String expiry, double time, List<Pair> all, OptionalDouble knownSpot) {
    this.line = new PutCallParity(expiry, time, all);
    this.pairs = telling(all);
    double rough = all.isEmpty() ? 0 : line.forward(1);
    boolean credible =
        rough > 0
            && Double.isFinite(rough)
            && Math.abs(Math.log(line.discount().orElse(1))) <= ForwardEstimator.ABSURD;
    this.spot =
        knownSpot.stream()
            .filter(
                price ->
                    !credible
                        || Math.abs(Math.log(rough / price)) <= LOG_OF_FARTHEST_SPOT * (1 + time))
            .findFirst();
    this.regression =
        credible ? Optional.of(new ParityRegression(time, pairs, spot, rough)) : Optional.empty();
  }

  @Override
  public String expiry() {
    return line.expiry();
  }

  @Override
  public double time() {
    return line.time();
  }

  @Override
  public boolean isEmpty() {
    return line.isEmpty();
  }

  @Override
  public OptionalDouble discount() {
    if (regression.isEmpty()) {
      return line.discount();
    }
    return givesRate()
        ? OptionalDouble.of(bestFit(OptionalDouble.empty()).fit.market().discount())
        : OptionalDouble.empty();
  }

  @Override
  public double discountError() {
    if (!givesRate()) {
      return 0;
    }
    // Under a skew, calls are exercised for a dividend more often than here, which looks like a
    // negative rate. So a rate is in doubt by as much as it is below 0.
    Fit fit = bestFit(OptionalDouble.empty()).fit;
    return Math.hypot(fit.rateError(), Math.min(0, fit.market().rate())) * time();
  }

  @Override
  public double forward(double discount) {
    return regression.isEmpty() ? line.forward(discount) : under(discount).fit.market().forward();
  }

  /** Returns the pricer of this expiry's options under the terms that were settled on. */
  public AmericanPricer pricer(Terms terms) {
    double discount = terms.discount();
    if (regression.isEmpty()) {
      // Options in the money are then fitted too, up to the exercise boundary.
      double price = spot.orElse(terms.forward() * discount);
      return new AmericanPricer(
          time(), discount, terms.forward(), price, ExDates.CONTINUOUS, AmericanPricer.PRECISE);
    }
    DatedFit found = under(discount);
    return new AmericanPricer(
        time(),
        discount,
        terms.forward(),
        found.fit.market().spot(),
        found.dates,
        AmericanPricer.ROUGH);
  }

  /** Returns whether its rate rests on a guess of when dividends are paid. */
  public boolean guessesDividendDates() {
    return givesRate() && bestFit(OptionalDouble.empty()).guessesDates;
  }

  /** Returns whether there are more pairs than unknowns, so that a misfit can show. */
  public boolean givesRate() {
    return regression.isPresent() && pairs.size() > ParityRegression.UNKNOWNS;
  }

  /** Returns the pairs' median miss of a line, over the forward. It needs {@link #givesRate}. */
  public double missOfLine() {
    return line.medianMiss() / line.forward(1);
  }

  /**
   * Returns twice the log of the ratio by which the pairs are likelier if American than if
   * European. It needs {@link #givesRate}.
   *
   * @param cheaply whether to try one yield alone, on the rough lattice
   */
  public double evidenceOfEarlyExercise(boolean cheaply) {
    ParityRegression search = regression.orElseThrow();
    Premiums none = market -> pair -> 0;
    Fit european = search.from(search.start(OptionalDouble.empty()), false, none, none);
    DatedFit american =
        cheaply
            ? fit(european.market(), false, ExDates.CONTINUOUS, AmericanPricer.ROUGH)
            : bestFit(OptionalDouble.empty());
    return evidence(american.fit, european);
  }

  /** Returns the pairs that are left to show a misfit. */
  public int degreesOfFreedom() {
    return Math.max(0, pairs.size() - ParityRegression.UNKNOWNS);
  }

  private double evidence(Fit better, Fit worse) {
    return 2 * degreesOfFreedom() * Math.log(worse.noise() / better.noise());
  }

  private DatedFit under(double discount) {
    return discount().equals(OptionalDouble.of(discount))
        ? bestFit(OptionalDouble.empty())
        : bestFit(OptionalDouble.of(-Math.log(discount) / time()));
  }

  private DatedFit bestFit(OptionalDouble rate) {
    return fitsByRate.computeIfAbsent(rate, this::search);
  }

  private DatedFit search(OptionalDouble rate) {
    ParityRegression search = regression.orElseThrow();
    boolean known = rate.isPresent();
    // While the yield is too low for any call to be exercised, nothing draws a search to a higher
    // one.
    List<ExpiryMarket> starts =
        Stream.of(search.start(rate), search.highYieldStart(rate)).distinct().toList();
    DatedFit rough =
        starts.stream()
            .map(start -> fit(start, known, ExDates.CONTINUOUS, AmericanPricer.ROUGH))
            .min(BY_NOISE)
            .orElseThrow();
    DatedFit continuous =
        fit(rough.fit.market(), known, ExDates.CONTINUOUS, AmericanPricer.PRECISE);
    if (!givesRate() || continuous.fit.noise() < EXACT * continuous.fit.market().forward()) {
      return continuous;
    }
    List<DatedFit> inCash = new ArrayList<>();
    addSchedules(inCash, continuous.fit.market(), ExDates.CONTINUOUS, known);
    addSchedules(inCash, search.highYieldStart(rate), ExDates.CONTINUOUS, known);
    if (inCash.isEmpty()) {
      return continuous;
    }
    addSchedules(inCash, inCash.get(0).fit.market(), inCash.get(0).dates, known);
    DatedFit best = inCash.get(0);
    if (evidence(rough.fit, best.fit) > TELLING) {
      return continuous;
    }
    DatedFit cash = fit(best.fit.market(), known, best.dates, AmericanPricer.PRECISE);
    double forCash = evidence(cash.fit, continuous.fit);
    if (forCash < -TELLING) {
      return continuous;
    }
    Stream<DatedFit> rivals =
        inCash.stream().filter(each -> evidence(best.fit, each.fit) <= TELLING);
    return forCash > TELLING ? cash.doubtedBy(rivals) : continuous.doubtedBy(rivals);
  }

  /**
   * Adds the fits of the schedules that look best from one market, and puts the best of all first.
   */
  private void addSchedules(
      List<DatedFit> fits, ExpiryMarket near, ExDates own, boolean rateKnown) {
    if (near.dividendYield() * time() < LEAST_PAYOUT) {
      return;
    }
    ToDoubleFunction<Premiums> forecast =
        regression.orElseThrow().forecast(near, rateKnown, premiums(own, AmericanPricer.ROUGH));
    fits.addAll(
        ExDates.regular(time()).stream()
            .filter(dates -> !dates.equals(own))
            .map(
                dates ->
                    Map.entry(dates, forecast.applyAsDouble(premiums(dates, AmericanPricer.ROUGH))))
            .sorted(Map.Entry.comparingByValue())
            .limit(FINALISTS)
            .map(entry -> fit(near, rateKnown, entry.getKey(), AmericanPricer.ROUGH))
            .toList());
    fits.sort(BY_NOISE);
  }

  private DatedFit fit(ExpiryMarket start, boolean rateKnown, ExDates dates, int steps) {
    Premiums rough = premiums(dates, AmericanPricer.ROUGH);
    Premiums premiums = steps == AmericanPricer.ROUGH ? rough : premiums(dates, steps);
    return new DatedFit(
        dates, regression.orElseThrow().from(start, rateKnown, premiums, rough), false);
  }

  private Premiums premiums(ExDates dates, int steps) {
    double money = regression.orElseThrow().start(OptionalDouble.empty()).spot();
    return market -> {
      AmericanPricer pricer =
          new AmericanPricer(
              time(), market.discount(), market.forward(), market.spot(), dates, steps);
      return pair -> netPremium(pricer, pair, pair.strike() >= money);
    };
  }

  /** Returns the call's premium less the put's, at the volatility that one of them implies. */
  private static double netPremium(AmericanPricer pricer, Pair pair, boolean byCall) {
    OptionType own = byCall ? OptionType.CALL : OptionType.PUT;
    OptionType other = byCall ? OptionType.PUT : OptionType.CALL;
    return pricer
        .implied(own, pair.strike(), byCall ? pair.call() : pair.put())
        .map(
            implied ->
                own.sign()
                    * (implied.premium()
                        - pricer.premium(other, pair.strike(), implied.volatility())))
        .orElse(Double.NaN);
  }

  /** Returns the pairs around the money, evenly thinned. */
  private static List<Pair> telling(List<Pair> all) {
    List<Pair> dearestFirst =
        all.stream().sorted(Comparator.comparingDouble(pair -> -cheaperSide(pair))).toList();
    if (all.size() <= FEWEST) {
      return all;
    }
    // The very dearest may be bad quotes.
    double least = LEAST_WORTH * cheaperSide(dearestFirst.get(FEWEST / 2));
    long worthy = all.stream().filter(pair -> cheaperSide(pair) >= least).count();
    List<Pair> near =
        dearestFirst.stream()
            .limit(Math.max(FEWEST, worthy))
            .sorted(Comparator.comparingDouble(Pair::strike))
            .toList();
    return near.size() <= MOST
        ? near
        : IntStream.range(0, MOST)
            .mapToObj(i -> near.get(i * (near.size() - 1) / (MOST - 1)))
            .toList();
  }

  private static double cheaperSide(Pair pair) {
    return Math.min(pair.call(), pair.put());
  }
}
