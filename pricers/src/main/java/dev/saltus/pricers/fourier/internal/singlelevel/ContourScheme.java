package dev.saltus.pricers.fourier.internal.singlelevel;

import dev.saltus.api.payoff.Profile;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.numerics.contour.Approximation;
import dev.saltus.numerics.contour.Expectations;
import dev.saltus.numerics.contour.ProfileMean;
import dev.saltus.pricers.fourier.internal.profile.PriceBounds;
import dev.saltus.pricers.fourier.internal.scheme.ErrorBudget;
import dev.saltus.pricers.fourier.internal.scheme.Scheme;
import dev.saltus.pricers.internal.SchemeValue;
import java.util.function.Function;

/**
 * Values each option on a {@link SingleLevelContract} by a contour integral, which states its own
 * error.
 */
public final class ContourScheme implements Scheme {

  /** Rules are short anyway, so a looser relative error would save nothing. */
  private static final double LOOSEST = 1e-4;

  /** Seconds for each exponent in the transform, over all nodes. */
  private static final double COST_PER_TERM = 5e-5;

  private final Function<Valuation, SingleLevelContract> reduction;
  private final SingleLevelContract base;
  private final double relative;
  private final Expectations shared;

  public ContourScheme(
      Function<Valuation, SingleLevelContract> reduction, Valuation valuation, ErrorBudget budget) {
    double tolerance = budget.integralError();
    this.reduction = reduction;
    this.base = reduction.apply(valuation);
    double most = 0;
    for (Profile.Leg leg : base.payoff().legs()) {
      double bound = leg.digital() ? 1 : Math.min(Math.abs(leg.strike()), base.level().mean());
      most += Math.abs(leg.quantity()) * bound;
    }
    // No integral is above its bound, so a relative tolerance keeps the absolute one too.
    this.relative = Math.min(tolerance / (2 * most), LOOSEST);
    this.shared = Expectations.of(base.level().law(), 0, relative);
  }

  @Override
  public int levels() {
    return 1;
  }

  @Override
  public double cost() {
    return COST_PER_TERM * base.level().terms();
  }

  @Override
  public SchemeValue value(Valuation valuation, int level) {
    SingleLevelContract contract = reduction.apply(valuation);
    Expectations expectations =
        contract.level().law().equals(base.level().law())
            ? shared
            : Expectations.of(contract.level().law(), 0, relative);
    Approximation mean = ProfileMean.of(contract.payoff(), contract.level(), expectations);
    return SchemeValue.of(mean.value(), mean.error());
  }

  @Override
  public PriceBounds bounds() {
    return base.bounds();
  }
}
