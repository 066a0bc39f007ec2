package dev.saltus.numerics.payoff;

import dev.saltus.api.Range;
import dev.saltus.api.payoff.Autocall;
import dev.saltus.api.payoff.Average;
import dev.saltus.api.payoff.ContinuousCorridor;
import dev.saltus.api.payoff.ContinuousExercise;
import dev.saltus.api.payoff.ContinuousExtreme;
import dev.saltus.api.payoff.Corridor;
import dev.saltus.api.payoff.EarlyExercise;
import dev.saltus.api.payoff.Extreme;
import dev.saltus.api.payoff.GeometricAverage;
import dev.saltus.api.payoff.LevelTrait;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.PriceBreak;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Rainbow;
import dev.saltus.api.payoff.Terminal;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.payoff.Trigger;
import dev.saltus.api.payoff.Weights;
import dev.saltus.api.pricing.Valuation;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Gathers the prices at which a contract's payments jump or bend, from its traits and its own list.
 */
public final class PayoffBreaks {
  /** The date of a break on today's price where today is not one of the schedule's dates. */
  public static final int TODAY = -1;

  private final Valuation valuation;
  private final List<PriceBreak> breaks;

  private PayoffBreaks(Valuation valuation) {
    this.valuation = valuation;
    this.breaks = new ArrayList<>(valuation.payoff().breaks());
  }

  /** Returns the breaks in single prices; those of an average are not among them. */
  public static List<PriceBreak> of(Valuation valuation) {
    PayoffBreaks found = new PayoffBreaks(valuation);
    valuation.payoff().traits().forEach(found::add);
    return found.breaks;
  }

  /**
   * Returns the prices of one asset that a contract tests: its breaks, and for each strike of an
   * average the price which, if it held on all dates, would end there.
   */
  public static DoubleStream levels(Valuation valuation) {
    double spot = valuation.market().spot(0);
    Trait form = valuation.payoff().exactForm().orElse(null);
    DoubleStream averaged = DoubleStream.empty();
    if (form instanceof Average mean) {
      averaged =
          strikes(mean.profile())
              .map(strike -> steady(strike - mean.constant(), mean.weights(), spot));
    } else if (form instanceof GeometricAverage mean) {
      averaged =
          strikes(mean.profile())
              .map(strike -> Math.log(strike) - mean.logConstant())
              .map(rest -> Math.exp(steady(rest, mean.weights(), Math.log(spot))));
    }
    return DoubleStream.concat(
        of(valuation).stream().mapToDouble(PriceBreak::price),
        averaged.filter(Range.positive()::contains));
  }

  private static DoubleStream strikes(Profile profile) {
    return profile.legs().stream().mapToDouble(Profile.Leg::strike);
  }

  /** Returns the value on all dates that gives a weighted sum; NaN if some weight is negative. */
  private static double steady(double sum, Weights weights, double today) {
    DoubleSummaryStatistics dated =
        IntStream.range(0, weights.dates())
            .mapToDouble(date -> weights.on(0, date))
            .summaryStatistics();
    return dated.getMin() < 0 ? Double.NaN : (sum - weights.today(0) * today) / dated.getSum();
  }

  /**
   * Returns whether payments may jump: they are known to, or the contract has no exact form and
   * lists no break.
   */
  public static boolean mayJump(Valuation valuation) {
    Payoff payoff = valuation.payoff();
    boolean digital =
        payoff
            .trait(LevelTrait.class)
            .filter(level -> level.profile().legs().stream().anyMatch(Profile.Leg::digital))
            .isPresent();
    return digital
        || of(valuation).stream().anyMatch(PriceBreak::jumps)
        || (payoff.exactForm().isEmpty() && payoff.breaks().isEmpty());
  }

  /**
   * Returns whether all breaks are known. An exercise boundary is not, nor are those of a contract
   * that tells nothing.
   */
  public static boolean areKnown(Payoff payoff) {
    return payoff
        .exactForm()
        .map(form -> !(form instanceof EarlyExercise || form instanceof ContinuousExercise))
        .orElse(!payoff.breaks().isEmpty());
  }

  private void add(Trait trait) {
    int last = valuation.schedule().size() - 1;
    if (trait instanceof Terminal terminal) {
      addStrikes(0, last, terminal.profile());
    } else if (trait instanceof Rainbow rainbow) {
      IntStream.range(0, valuation.model().assets())
          .forEach(asset -> addStrikes(asset, last, rainbow.profile()));
    } else if (trait instanceof EarlyExercise exercise) {
      addStrikes(0, last, exercise.profile());
    } else if (trait instanceof ContinuousExercise exercise) {
      addStrikes(0, last, exercise.profile());
    } else if (trait instanceof Extreme extreme) {
      addExtreme(extreme, last);
    } else if (trait instanceof ContinuousExtreme extreme) {
      addExtreme(new Extreme(extreme.maximum(), true, extreme.past(), extreme.profile(), 0), last);
    } else if (trait instanceof ContinuousCorridor corridor) {
      for (int date : new int[] {TODAY, last}) {
        add(0, date, corridor.lower(), true);
        add(0, date, corridor.upper(), true);
      }
      addStrikes(0, last, corridor.survived().plus(corridor.breached()));
    } else if (trait instanceof Corridor corridor) {
      for (int date = 0; date <= last; date++) {
        add(0, date, corridor.lower().get(date), true);
        add(0, date, corridor.upper().get(date), true);
      }
      addStrikes(0, last, corridor.survived().plus(corridor.breached()));
    } else if (trait instanceof Autocall note) {
      for (int date = 0; date <= last; date++) {
        Autocall.Observation tested = note.observations().get(date);
        add(0, date, tested.knockInLevel() * note.reference(), true);
        add(0, date, tested.coupon() == 0 ? 0 : tested.couponLevel() * note.reference(), true);
        add(0, date, tested.callLevel() * note.reference(), true);
      }
      note.intact()
          .plus(note.knockedIn())
          .legs()
          .forEach(leg -> add(0, last, leg.strike() * note.reference(), leg.digital()));
    } else if (trait instanceof Trigger trigger) {
      for (int date = 0; date <= last; date++) {
        for (int asset = 0; asset < trigger.references().size(); asset++) {
          add(asset, date, trigger.levels().get(date) * trigger.references().get(asset), true);
        }
      }
    }
  }

  /**
   * A level that the extreme has passed already, or that today's price passes, breaks nothing
   * later.
   */
  private void addExtreme(Extreme extreme, int last) {
    double sign = extreme.maximum() ? 1 : -1;
    double spot = valuation.market().spot(0);
    boolean countsToday =
        extreme.includesSpot() || (last >= 0 && valuation.schedule().time(0) == 0);
    List<Profile.Leg> levels = new ArrayList<>(extreme.profile().legs());
    extreme.past().ifPresent(past -> levels.add(new Profile.Leg(OptionType.CALL, past, false, 1)));
    for (Profile.Leg level : levels) {
      if (extreme.past().isEmpty() || sign * (level.strike() - extreme.past().getAsDouble()) >= 0) {
        // A spot on the level counts as risen, like the Greek that is given there.
        boolean ahead =
            !countsToday || (extreme.maximum() ? level.strike() > spot : level.strike() <= spot);
        IntStream.rangeClosed(countsToday ? TODAY : 0, ahead ? last : TODAY)
            .forEach(date -> add(0, date, level.strike(), level.digital()));
      }
    }
  }

  private void addStrikes(int asset, int date, Profile profile) {
    profile.legs().forEach(leg -> add(asset, date, leg.strike(), leg.digital()));
  }

  private void add(int asset, int date, double price, boolean jumps) {
    if (Range.positive().contains(price)) {
      breaks.add(new PriceBreak(asset, date, price, jumps));
    }
  }
}
