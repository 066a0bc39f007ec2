package dev.saltus.pricers.fourier;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.numerics.contour.Approximation;
import dev.saltus.numerics.contour.Expectations;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/** Values each option on a {@link LevelLaw} by a contour integral, which states its own error. */
final class ContourScheme implements Scheme {
  private static final double LOOSEST = 1e-4;
  private static final double FAR_OUT = 1e-6;
  private static final double COST_PER_TERM = 5e-5;

  private final Function<Valuation, LevelLaw> reduction;
  private final LevelLaw base;
  private final double relative;
  private final Expectations shared;

  ContourScheme(Function<Valuation, LevelLaw> reduction, Valuation valuation, double tolerance) {
    this.reduction = reduction;
    this.base = reduction.apply(valuation);
    double most = 0;
    for (Profile.Leg leg : base.payoff().legs()) {
      double bound = leg.digital() ? 1 : Math.min(Math.abs(leg.strike()), base.mean());
      most += Math.abs(leg.quantity()) * bound;
    }
    // No integral is above its bound, so a relative tolerance keeps the absolute one too.
    this.relative = Math.min(tolerance / (2 * most), LOOSEST);
    this.shared = Expectations.of(base.law(), 0, relative);
  }

  @Override
  public SchemeKind kind() {
    return SchemeKind.CONTOUR;
  }

  @Override
  public int levels() {
    return 1;
  }

  @Override
  public double cost() {
    return COST_PER_TERM * base.terms();
  }

  @Override
  public Reading value(Valuation valuation, int level) {
    LevelLaw contract = reduction.apply(valuation);
    Expectations expectations =
        contract.law().equals(base.law()) ? shared : Expectations.of(contract.law(), 0, relative);
    Profile payoff = contract.payoff();
    double linear = payoff.slope() * contract.mean();
    double rounding = contract.blur(0) * (Math.abs(payoff.constant()) + Math.abs(linear));
    Reading total = Reading.of(payoff.constant() + linear, rounding);
    for (Profile.Leg leg : payoff.legs()) {
      total = total.plus(leg.quantity(), value(contract, expectations, leg));
    }
    return total;
  }

  @Override
  public Bounds bounds() {
    return base.bounds();
  }

  private static Reading value(LevelLaw contract, Expectations expectations, Profile.Leg leg) {
    boolean call = leg.type() == OptionType.CALL;
    double strike = leg.strike();
    if (strike <= 0) {
      double sure = !call ? 0 : leg.digital() ? 1 : contract.mean() - strike;
      return Reading.of(sure, contract.blur(0) * sure);
    }
    return leg.digital()
        ? digital(contract, call ? expectations::above : expectations::below, strike)
        : option(contract, expectations, call, strike);
  }

  private static Reading digital(
      LevelLaw contract, DoubleFunction<Approximation> chance, double strike) {
    double k = contract.logOf(strike);
    Approximation below = chance.apply(k - contract.blur(k));
    Approximation above = chance.apply(k + contract.blur(k));
    double doubt = Math.abs(above.value() - below.value()) / 2;
    return Reading.of(
        (below.value() + above.value()) / 2, Math.max(below.error(), above.error()) + doubt);
  }

  private static Reading option(
      LevelLaw contract, Expectations expectations, boolean call, double strike) {
    double k = contract.logOf(strike);
    double mean = contract.mean();
    boolean callIsOut = strike >= mean && contract.law().strip().contains(1);
    Approximation outside =
        (callIsOut ? expectations.call(k) : expectations.put(k)).times(contract.unit());
    double parity = call == callIsOut ? 0 : call ? mean - strike : strike - mean;
    double exposed = parity == 0 ? strike : Math.max(strike, mean);
    if (parity == 0 && outside.value() < FAR_OUT * strike) {
      // Rounding moves a price by the chance of exercise times the strike, which is then tiny.
      Approximation chance = call ? expectations.above(k) : expectations.below(k);
      exposed *= chance.value() + chance.error();
    }
    double rounding = contract.blur(k) * (exposed + outside.value());
    return Reading.of(outside.value() + parity, outside.error() + rounding);
  }
}
