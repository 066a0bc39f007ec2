package dev.saltus.testkit;

import dev.saltus.api.PricingException;
import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Autocall;
import dev.saltus.api.payoff.Cashflows;
import dev.saltus.api.payoff.Corridor;
import dev.saltus.api.payoff.Extreme;
import dev.saltus.api.payoff.LevelTrait;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Ties;
import dev.saltus.api.payoff.Trait;
import java.util.Arrays;
import java.util.Optional;

/** What each built-in trait means, written a path at a time from its definition. */
record TraitPayoff(Schedule schedule, Trait trait) implements Payoff {
  /** Returns whether a path alone says what the trait pays. */
  static boolean canEvaluate(Trait trait) {
    return trait instanceof LevelTrait
        || trait instanceof Extreme
        || trait instanceof Corridor
        || trait instanceof Autocall;
  }

  @Override
  public Optional<Trait> exactForm() {
    return Optional.of(trait);
  }

  @Override
  public void check(Market market) {}

  @Override
  public void evaluate(Paths paths, Cashflows cashflows) {
    double[] amounts = new double[paths.count()];
    if (trait instanceof Corridor corridor) {
      payCorridor(corridor, paths, cashflows);
      return;
    }
    if (trait instanceof Autocall note) {
      payNote(note, paths, cashflows);
      return;
    }
    if (trait instanceof Extreme extreme) {
      Arrays.setAll(amounts, path -> extreme(extreme, paths, path));
    } else if (trait instanceof LevelTrait level) {
      level.levels(paths, amounts);
      Arrays.setAll(amounts, path -> level.profile().value(amounts[path]));
    } else {
      throw new PricingException("no path alone says what " + trait + " pays");
    }
    cashflows.payAtMaturity(amounts);
  }

  private static double extreme(Extreme extreme, Paths paths, int path) {
    double level = extreme.start(paths.spot(0));
    double last = paths.spot(0);
    for (int date = 0; date < paths.dates(); date++) {
      last = paths.prices(0, date)[path];
      level = extreme.maximum() ? Math.max(level, last) : Math.min(level, last);
    }
    return extreme.profile().value(level) + extreme.lastWeight() * last;
  }

  private static void payNote(Autocall note, Paths paths, Cashflows cashflows) {
    double[][] early = new double[paths.dates()][paths.count()];
    double[] amounts = new double[paths.count()];
    for (int path = 0; path < paths.count(); path++) {
      boolean called = false;
      boolean touched = note.touched();
      double owed = note.owed();
      double performance = paths.spot(0) / note.reference();
      for (int date = 0; date < paths.dates() && !called; date++) {
        Autocall.Observation on = note.observations().get(date);
        performance = paths.prices(0, date)[path] / note.reference();
        boolean earned = performance >= Ties.lowerEdge(on.couponLevel());
        called = performance >= Ties.lowerEdge(on.callLevel());
        touched |= on.knockInLevel() > 0 && performance <= Ties.upperEdge(on.knockInLevel());
        early[date][path] = (earned ? owed + on.coupon() : 0) + (called ? on.redemption() : 0);
        owed = note.memory() && !earned ? owed + on.coupon() : 0;
      }
      amounts[path] = called ? 0 : (touched ? note.knockedIn() : note.intact()).value(performance);
    }
    for (int date = 0; date < paths.dates(); date++) {
      cashflows.payOn(date, early[date]);
    }
    cashflows.payAtMaturity(amounts);
  }

  private static void payCorridor(Corridor corridor, Paths paths, Cashflows cashflows) {
    double[][] rebates = new double[paths.dates()][paths.count()];
    double[] amounts = new double[paths.count()];
    for (int path = 0; path < paths.count(); path++) {
      boolean alive = true;
      double last = paths.spot(0);
      for (int date = 0; date < paths.dates(); date++) {
        last = paths.prices(0, date)[path];
        if (alive && (last <= corridor.lower().get(date) || last >= corridor.upper().get(date))) {
          alive = false;
          rebates[date][path] = corridor.rebate();
        }
      }
      amounts[path] = (alive ? corridor.survived() : corridor.breached()).value(last);
    }
    for (int date = 0; date < paths.dates(); date++) {
      cashflows.payOn(date, rebates[date]);
    }
    cashflows.payAtMaturity(amounts);
  }
}
