package dev.saltus.pricers.fourier.internal.returnsum;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.ReturnSum;
import dev.saltus.api.pricing.ClockedSteps;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.numerics.contour.Approximation;
import dev.saltus.pricers.fourier.internal.grid.RandomWalk;
import dev.saltus.pricers.fourier.internal.profile.PriceBounds;
import dev.saltus.pricers.fourier.internal.profile.Profiles;
import dev.saltus.pricers.fourier.internal.scheme.Reduction;
import dev.saltus.pricers.internal.UnsupportedJob;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A {@link ReturnSum} with what is known today folded into its payoff, which is worth a constant, a
 * multiple of the sum over the periods to come, and puts on that sum.
 */
public final class ReturnSumProblem {
  /** For contracts whose options, if any, are sure to be exercised or sure not to be. */
  public static final Reduction<ReturnSumProblem> LINEAR = reduction(true);

  public static final Reduction<ReturnSumProblem> WITH_OPTIONS = reduction(false);

  final PeriodTerm term;
  final Period first;
  final List<Period> later;

  /** Today's value as a function of the sum; its legs are all puts. */
  final Profile payoff;

  private ReturnSumProblem(Valuation valuation) {
    ReturnSum form = form(valuation);
    if (Profiles.hasJump(form.profile())) {
      throw new UnsupportedJob("a sum of returns may carry no digital");
    }
    this.term = PeriodTerm.of(form.term());
    double spot = valuation.market().spot(0);
    double soFar = Math.log(spot / form.lastFixing().orElse(spot));
    boolean endsToday = RandomWalk.firstDate(valuation) == 1;
    List<Period> periods = periodsToCome(valuation);
    this.first = periods.get(0).plus(endsToday ? 0 : soFar);
    this.later = periods.subList(1, periods.size());
    double known = form.constant() + (endsToday ? term.value(soFar) : 0);
    this.payoff = Profiles.substituted(inPuts(valuation), known, 1).times(valuation.discount());
  }

  /** Returns the first period on its own, and then the others. */
  private static List<Period> periodsToCome(Valuation valuation) {
    ClockedSteps clocked = valuation.clockedSteps().orElse(null);
    if (clocked == null) {
      RandomWalk walk = RandomWalk.of(valuation);
      return Stream.of(walk.part(0, 1), walk.part(1, walk.size()))
          .flatMap(part -> Period.of(part).stream())
          .toList();
    }
    if (!inPuts(valuation).legs().isEmpty()) {
      throw new UnsupportedJob("a cap or floor on a sum of returns needs independent periods");
    }
    return Period.of(clocked);
  }

  private static Reduction<ReturnSumProblem> reduction(boolean linear) {
    return new Reduction<>(
        ReturnSum.class, at -> inPuts(at).legs().isEmpty() == linear, ReturnSumProblem::new);
  }

  private static ReturnSum form(Valuation valuation) {
    return (ReturnSum) valuation.payoff().exactForm().orElseThrow();
  }

  /**
   * Restates the profile by parity, and keeps the strikes that the sum can lie on both sides of.
   */
  private static Profile inPuts(Valuation valuation) {
    ReturnSum form = form(valuation);
    PriceBounds each = PeriodTerm.of(form.term()).range();
    int periods = valuation.schedule().size();
    double constant = form.profile().constant();
    double slope = form.profile().slope();
    List<Profile.Leg> puts = new ArrayList<>();
    for (Profile.Leg leg : form.profile().legs()) {
      double ahead = leg.strike() - form.constant();
      double forwards = leg.type() == OptionType.CALL ? leg.quantity() : 0;
      if (ahead >= periods * each.upper()) {
        forwards -= leg.quantity();
      } else if (ahead > periods * each.lower()) {
        puts.add(new Profile.Leg(OptionType.PUT, leg.strike(), false, leg.quantity()));
      }
      constant -= forwards * leg.strike();
      slope += forwards;
    }
    return new Profile(constant, slope, puts);
  }

  /** Returns the number of periods to come. */
  int count() {
    return periods().mapToInt(Period::count).sum();
  }

  Stream<Period> periods() {
    return Stream.concat(Stream.of(first), later.stream());
  }

  /** Returns the value of all but the puts, given the mean of a period's term. */
  Approximation linearPart(Function<Period, Approximation> means) {
    double sum = 0;
    double error = 0;
    if (payoff.slope() != 0) {
      for (Period period : periods().toList()) {
        Approximation mean = means.apply(period).times(period.count() * payoff.slope());
        sum += mean.value();
        error += mean.error() + Math.ulp(sum);
      }
    }
    return new Approximation(sum, error + 4 * Math.ulp(payoff.constant())).plus(payoff.constant());
  }

  /** Returns what the payoff cannot leave, given the least and the most that the sum can be. */
  PriceBounds bounds() {
    double least = count() * term.range().lower();
    return Double.isFinite(least)
        ? PriceBounds.range(Profiles.substituted(payoff, least, 1))
        : PriceBounds.NONE;
  }
}
