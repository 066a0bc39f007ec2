package dev.saltus.pricers.fourier;

import dev.saltus.api.payoff.Average;
import dev.saltus.api.payoff.Corridor;
import dev.saltus.api.payoff.EarlyExercise;
import dev.saltus.api.payoff.Extreme;
import dev.saltus.api.payoff.GeometricAverage;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Terminal;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.pricing.Valuation;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;

/** Chooses schemes by a contract's exact form. */
final class Schemes {
  private final Valuation valuation;
  private final Tolerance tolerance;

  Schemes(Valuation valuation, Tolerance tolerance) {
    this.valuation = valuation;
    this.tolerance = tolerance;
  }

  /** Returns the value of a contract that is certain, by its terms or by its model. */
  static OptionalDouble certainValue(Valuation valuation) {
    OptionalDouble certain = valuation.certainValue();
    if (certain.isEmpty() && valuation.payoff().exactForm().orElse(null) instanceof Average) {
      PriceSum sum = sum(valuation);
      return sum.isLinear() ? OptionalDouble.of(sum.payoff().value(sum.mean())) : certain;
    }
    return certain;
  }

  /**
   * Returns a way to set up each scheme that suits the contract, the preferred one first. Both this
   * and the setting up may throw an {@link Objection}.
   */
  Map<SchemeKind, Supplier<Scheme>> candidates() {
    Trait form = form(valuation, Trait.class);
    if (form instanceof Terminal) {
      return onLevel(Schemes::terminal);
    } else if (form instanceof GeometricAverage) {
      return onLevel(moved -> LevelLaw.ofProduct(moved, form(moved, GeometricAverage.class)));
    } else if (form instanceof Average) {
      return onSum(sum(valuation));
    } else if (form instanceof Corridor) {
      return onGrid(moved -> new CorridorProblem(moved, form(moved, Corridor.class)));
    } else if (form instanceof EarlyExercise) {
      return onGrid(
          moved -> new ExerciseProblem(moved, form(moved, EarlyExercise.class).profile()));
    } else if (form instanceof Extreme) {
      return onGrid(moved -> new ExtremeProblem(moved, form(moved, Extreme.class)));
    }
    throw noForm();
  }

  private Map<SchemeKind, Supplier<Scheme>> onSum(PriceSum sum) {
    List<PriceSum.Term> terms = sum.terms();
    if (terms.size() == 1) {
      return onLevel(Schemes::singlePrice);
    }
    if (sum.isOfOneAsset()) {
      return onGrid(moved -> AverageProblem.of(moved, sum(moved)));
    }
    if (terms.size() > 2 || terms.get(0).date() != terms.get(1).date()) {
      throw new Objection("a sum over several assets may hold only two prices, of one date");
    }
    List<Profile.Leg> legs = sum.payoff().legs();
    if (legs.size() != 1 || legs.get(0).digital()) {
      throw new Objection("a sum over two assets may carry only one plain option");
    }
    if (legs.get(0).strike() == 0) {
      return onLevel(moved -> LevelLaw.ofRatio(moved, sum(moved)));
    }
    return Map.of(
        SchemeKind.CONTOUR,
        () ->
            new TripleScheme(
                moved -> Triple.of(moved, sum(moved)), valuation, tolerance.tailError()));
  }

  private Map<SchemeKind, Supplier<Scheme>> onLevel(Function<Valuation, LevelLaw> reduction) {
    Map<SchemeKind, Supplier<Scheme>> schemes = new EnumMap<>(SchemeKind.class);
    schemes.put(
        SchemeKind.CONTOUR,
        () -> new ContourScheme(reduction, valuation, tolerance.integralError()));
    schemes.put(SchemeKind.COS, () -> new CosScheme(reduction, valuation, tolerance.tailError()));
    return schemes;
  }

  private <S> Map<SchemeKind, Supplier<Scheme>> onGrid(
      Function<Valuation, GridProblem<S>> reduction) {
    return Map.of(
        SchemeKind.CONVOLUTION,
        () -> new GridScheme<>(reduction, valuation, tolerance.tailError()));
  }

  private static LevelLaw terminal(Valuation valuation) {
    Schedule schedule = valuation.schedule();
    Profile payoff = form(valuation, Terminal.class).profile().times(valuation.discount());
    return LevelLaw.ofPrice(valuation, 0, schedule.time(schedule.size() - 1), payoff);
  }

  private static LevelLaw singlePrice(Valuation valuation) {
    PriceSum sum = sum(valuation);
    PriceSum.Term term = sum.terms().get(0);
    Profile payoff = Profiles.substituted(sum.payoff(), 0, term.weight());
    return LevelLaw.ofPrice(
        valuation, term.asset(), valuation.schedule().time(term.date()), payoff);
  }

  private static PriceSum sum(Valuation valuation) {
    return PriceSum.of(valuation, form(valuation, Average.class));
  }

  private static <T extends Trait> T form(Valuation valuation, Class<T> type) {
    return valuation
        .payoff()
        .exactForm()
        .filter(type::isInstance)
        .map(type::cast)
        .orElseThrow(Schemes::noForm);
  }

  private static Objection noForm() {
    return new Objection("the contract has no exact form that a transform can price");
  }
}
