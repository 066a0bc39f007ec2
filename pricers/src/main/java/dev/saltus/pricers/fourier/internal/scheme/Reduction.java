package dev.saltus.pricers.fourier.internal.scheme;

import dev.saltus.api.payoff.Average;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.pricing.Increments;
import dev.saltus.api.pricing.JobFeature;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fourier.internal.profile.PriceSum;
import dev.saltus.pricers.internal.UnsupportedJob;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Says which trait a scheme serves, and restates a contract whose exact form is that trait as the
 * scheme's problem.
 *
 * @param <P> the problem
 * @param trait the exact form
 * @param condition what else must hold of a contract that has it
 * @param problem may throw {@link UnsupportedJob}
 * @param takesCashDividends whether it does, or takes prices to be in proportion to the spot
 */
public record Reduction<P>(
    Class<? extends Trait> trait,
    Predicate<Valuation> condition,
    Function<Valuation, P> problem,
    boolean takesCashDividends) {

  /** Creates a reduction that declines cash dividends. */
  public Reduction(
      Class<? extends Trait> trait,
      Predicate<Valuation> condition,
      Function<Valuation, P> problem) {
    this(trait, condition, problem, false);
  }

  /** Returns the reduction of every contract with an exact form. */
  public static <T extends Trait, P> Reduction<P> of(
      Class<T> trait, BiFunction<Valuation, T, P> problem) {
    return new Reduction<>(trait, any -> true, at -> problem.apply(at, form(at, trait)));
  }

  /** Returns the reduction of each {@link Average} whose sum of prices meets a condition. */
  public static <P> Reduction<P> ofSum(
      Predicate<PriceSum> condition, BiFunction<Valuation, PriceSum, P> problem) {
    Function<Valuation, PriceSum> sum = at -> PriceSum.of(at, form(at, Average.class));
    return new Reduction<>(
        Average.class, at -> condition.test(sum.apply(at)), at -> problem.apply(at, sum.apply(at)));
  }

  /** Returns the steps of a valuation, which any contract on the path needs. */
  public static Increments increments(Valuation valuation) {
    return valuation
        .increments()
        .orElseThrow(
            () ->
                new UnsupportedJob(
                    valuation.clockedSteps().isPresent()
                        ? "this contract needs independent steps, which stochastic volatility does not have"
                        : "the contract depends on the path, and the model describes single dates only"));
  }

  /** Returns this reduction for markets with cash dividends too. */
  public Reduction<P> withCashDividends() {
    return new Reduction<>(trait, condition, problem, true);
  }

  /** Returns this reduction with one more condition. */
  public Reduction<P> onlyIf(Predicate<Valuation> further) {
    return new Reduction<>(trait, condition.and(further), problem, takesCashDividends);
  }

  /** Returns whether a contract can be restated so. */
  public boolean serves(Valuation valuation) {
    return valuation.payoff().exactForm().filter(trait::isInstance).isPresent()
        && (takesCashDividends || !valuation.has(JobFeature.CASH_DIVIDENDS))
        && condition.test(valuation);
  }

  private static <T extends Trait> T form(Valuation valuation, Class<T> trait) {
    return trait.cast(valuation.payoff().exactForm().orElseThrow());
  }
}
