package dev.saltus.pricers.fourier.internal.singlelevel;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.LinearCombination.Term;
import dev.saltus.api.model.MarginalModel;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.payoff.GeometricAverage;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Terminal;
import dev.saltus.api.payoff.Weights;
import dev.saltus.api.pricing.ClockedSteps;
import dev.saltus.api.pricing.Increments;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.numerics.law.LevelLaw;
import dev.saltus.numerics.law.LogReturnSum;
import dev.saltus.pricers.fourier.internal.profile.PriceBounds;
import dev.saltus.pricers.fourier.internal.profile.PriceSum;
import dev.saltus.pricers.fourier.internal.profile.Profiles;
import dev.saltus.pricers.fourier.internal.scheme.Reduction;
import dev.saltus.pricers.internal.UnsupportedJob;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A contract that pays a profile of one level with a known transform.
 *
 * @param payoff today's value as a function of the level
 */
public record SingleLevelContract(LevelLaw level, Profile payoff) {
  public static final List<Reduction<SingleLevelContract>> REDUCTIONS =
      List.of(
          Reduction.of(Terminal.class, SingleLevelContract::ofTerminal),
          Reduction.of(GeometricAverage.class, SingleLevelContract::ofProduct),
          Reduction.ofSum(sum -> sum.terms().size() == 1, SingleLevelContract::ofOnePrice),
          Reduction.ofSum(
              sum -> !sum.isOfOneAsset() && sum.optionOnTwoPrices().strike() == 0,
              SingleLevelContract::ofRatio));

  /** One step of a clock's transform costs, and rounds, about as much as so many exponents. */
  private static final int EXPONENTS_PER_CLOCK = 4;

  /** Returns the law of an asset's price on a date. */
  static LevelLaw priceLaw(Valuation valuation, int asset, int date) {
    double time = valuation.schedule().time(date);
    CharacteristicFunction law;
    if (valuation.model() instanceof MarginalModel marginal) {
      law = marginal.logReturn(time);
    } else if (valuation.clockedSteps().isPresent()) {
      law = valuation.clockedSteps().get().lawOver(asset, 0, date);
    } else {
      Increments steps = Reduction.increments(valuation);
      law =
          StepLaw.sum(
              IntStream.range(0, steps.factors())
                  .mapToObj(f -> Term.of(steps.loading(asset, f), steps.lawOver(0, date, f)))
                  .toList());
    }
    if (!law.strip().contains(1)) {
      throw new UnsupportedJob("the model has no finite forward at that date");
    }
    return LevelLaw.of(law, valuation.market().forward(asset, time), 1);
  }

  private static SingleLevelContract ofTerminal(Valuation valuation, Terminal terminal) {
    return ofLastPrice(valuation, terminal.profile());
  }

  /** Returns the contract that pays, at the maturity, a profile of the only asset's last price. */
  public static SingleLevelContract ofLastPrice(Valuation valuation, Profile profile) {
    return new SingleLevelContract(
        priceLaw(valuation, 0, valuation.schedule().size() - 1),
        profile.times(valuation.discount()));
  }

  private static SingleLevelContract ofOnePrice(Valuation valuation, PriceSum sum) {
    PriceSum.WeightedPrice price = sum.terms().get(0);
    return new SingleLevelContract(
        priceLaw(valuation, price.asset(), price.date()),
        Profiles.substituted(sum.payoff(), 0, price.weight()));
  }

  /** In a product of powers, each step counts with its later weights. */
  private static SingleLevelContract ofProduct(Valuation valuation, GeometricAverage average) {
    double logUnit = average.logLevelAt(valuation.market()::spot);
    CharacteristicFunction law;
    int terms;
    if (valuation.clockedSteps().isPresent()) {
      ClockedSteps steps = valuation.clockedSteps().get();
      law = lawOfSum(steps, average.weights());
      logUnit += law.shift();
      terms = steps.dates() * (EXPONENTS_PER_CLOCK * steps.clocks() + 1);
    } else {
      Increments steps = Reduction.increments(valuation);
      LogReturnSum sum = new LogReturnSum(steps, average.weights());
      law = sum.randomPart();
      logUnit += sum.shift();
      terms = steps.dates() * steps.factors();
    }
    if (!law.strip().contains(1)) {
      throw new UnsupportedJob("the product of prices has no finite mean");
    }
    return new SingleLevelContract(
        LevelLaw.of(law, Math.exp(logUnit + law.logMgf(1.0)), terms),
        average.profile().times(valuation.discount()));
  }

  /** Returns the law of a weighted sum of the only asset's log-returns from today to its dates. */
  private static CharacteristicFunction lawOfSum(ClockedSteps steps, Weights weights) {
    if (steps.assets() > 1) {
      throw new UnsupportedJob("under stochastic volatility a product may hold only one asset");
    }
    return steps.lawOfSum(0, weights.toCome(0));
  }

  /** With the first of two prices as numeraire, an option struck at 0 is one on their ratio. */
  private static SingleLevelContract ofRatio(Valuation valuation, PriceSum sum) {
    Increments steps = Reduction.increments(valuation);
    PriceSum.WeightedPrice first = sum.terms().get(0);
    PriceSum.WeightedPrice second = sum.terms().get(1);
    List<Term> terms = new ArrayList<>();
    for (int factor = 0; factor < steps.factors(); factor++) {
      double own = steps.loading(first.asset(), factor);
      double other = steps.loading(second.asset(), factor);
      terms.add(Term.of(other - own, steps.lawOver(0, first.date(), factor).tilted(own)));
    }
    return new SingleLevelContract(
        LevelLaw.of(StepLaw.sum(terms), 1, terms.size()),
        Profiles.substituted(sum.payoff(), first.mean(), second.mean()));
  }

  PriceBounds bounds() {
    return PriceBounds.of(payoff, level.mean());
  }
}
