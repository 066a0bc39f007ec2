package dev.saltus.pricers.fourier;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.MarginalModel;
import dev.saltus.api.payoff.GeometricAverage;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.pricing.Dynamics;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.numerics.law.CompensatedLaw;
import dev.saltus.numerics.law.LogReturnSum;
import java.util.ArrayList;
import java.util.List;

/**
 * A contract that pays a profile of one level, unit × exp(X), where X has a known transform.
 *
 * @param form the law of X, its shift left out
 * @param mean of the level
 * @param payoff today's value as a function of the level
 * @param terms how many exponents one value of the transform takes
 */
record LevelLaw(CompensatedLaw form, double mean, Profile payoff, int terms) {
  /** Returns the contract on an asset's price at a time. */
  static LevelLaw ofPrice(Valuation valuation, int asset, double time, Profile payoff) {
    CharacteristicFunction law =
        valuation.model() instanceof MarginalModel marginal
            ? marginal.logReturn(time)
            : Walk.of(valuation, asset, 0, 0).model().logReturn(time);
    if (!law.strip().contains(1)) {
      throw new Objection("the model has no finite forward at that date");
    }
    return new LevelLaw(CompensatedLaw.of(law), valuation.market().forward(asset, time), payoff, 1);
  }

  /**
   * Returns the contract on a product of powers, in which each step counts with its later weights.
   */
  static LevelLaw ofProduct(Valuation valuation, GeometricAverage average) {
    Dynamics dynamics = Walk.dynamics(valuation);
    LogReturnSum sum = new LogReturnSum(valuation.increments().orElseThrow(), average.weights());
    double logUnit = average.logLevelAt(valuation.market()::spot) + sum.shift();
    // A blend, unlike the sum, is equal to that of a moved spot, which can then share its nodes.
    List<Blend.Part> parts = new ArrayList<>();
    for (int date = 0; date < dynamics.dates(); date++) {
      for (int factor = 0; factor < dynamics.factors().size(); factor++) {
        LevyModel model = dynamics.factors().get(factor);
        parts.add(new Blend.Part(model, sum.exposure(date, factor), dynamics.step(date)));
      }
    }
    CharacteristicFunction law = Blend.of(parts).logReturn(1);
    if (!law.strip().contains(1)) {
      throw new Objection("the product of prices has no finite mean");
    }
    double mean = Math.exp(logUnit + law.logMgf(1.0));
    Profile payoff = average.profile().times(valuation.discount());
    return new LevelLaw(CompensatedLaw.of(law), mean, payoff, parts.size());
  }

  /**
   * Returns the contract on two prices of one date whose options all have a strike of 0. With the
   * first as numeraire, it is a contract on their ratio.
   */
  static LevelLaw ofRatio(Valuation valuation, PriceSum sum) {
    Dynamics dynamics = Walk.dynamics(valuation);
    PriceSum.Term first = sum.terms().get(0);
    PriceSum.Term second = sum.terms().get(1);
    List<Blend.Part> parts = new ArrayList<>();
    for (int factor = 0; factor < dynamics.factors().size(); factor++) {
      double own = dynamics.loading(first.asset(), factor);
      double other = dynamics.loading(second.asset(), factor);
      parts.add(new Blend.Part(dynamics.factors().get(factor).tilted(own), other - own, 1));
    }
    CharacteristicFunction law = Blend.of(parts).logReturn(valuation.schedule().time(first.date()));
    Profile payoff = Profiles.substituted(sum.payoff(), first.mean(), second.mean());
    return new LevelLaw(CompensatedLaw.of(law), 1, payoff, parts.size());
  }

  CharacteristicFunction law() {
    return form.law();
  }

  double unit() {
    return mean * Math.exp(-form.compensator());
  }

  /** Returns the value of X at which the level is a given positive one. */
  double logOf(double level) {
    return Math.log(level / mean) + form.compensator();
  }

  /** Returns by how much rounding may have moved a value of {@link #logOf}. */
  double blur(double log) {
    double size = 1 + Math.abs(log) + Math.abs(form.compensator() + form.removed());
    return Math.ulp(1.0) * size * (terms == 1 ? 4 : 16 + 4.0 * terms);
  }

  Bounds bounds() {
    return Bounds.of(payoff, mean);
  }
}
