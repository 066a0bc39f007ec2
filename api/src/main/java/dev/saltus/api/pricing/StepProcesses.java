package dev.saltus.api.pricing;

import dev.saltus.api.Checks;
import dev.saltus.api.model.AdditiveModel;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.model.Strip;
import dev.saltus.api.payoff.Schedule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * For each step of a schedule, the Lévy process that has an additive model's law over the step's
 * length. Equal processes are one object.
 */
final class StepProcesses {
  private final AdditiveModel model;
  private final Schedule schedule;
  private final LevyModel whole;

  /** Empty for a Lévy model, which is the process of every step. */
  private final List<LevyModel> byStep = new ArrayList<>();

  private Strip strip;

  private StepProcesses(AdditiveModel model, Schedule schedule) {
    this.model = model;
    this.schedule = schedule;
    this.whole = between(0, schedule.size() == 0 ? 0 : schedule.time(schedule.size() - 1));
    this.strip = whole.strip();
  }

  static StepProcesses of(AdditiveModel model, Schedule schedule) {
    StepProcesses processes = new StepProcesses(model, schedule);
    if (!(model instanceof LevyModel)) {
      Map<LevyModel, LevyModel> seen = new HashMap<>();
      for (int date = 0; date < schedule.size(); date++) {
        LevyModel process = seen.computeIfAbsent(processes.over(date, date), same -> same);
        processes.byStep.add(process);
        processes.strip = processes.strip.intersect(process.strip());
      }
    }
    return processes;
  }

  LevyModel at(int date) {
    return byStep.isEmpty() ? whole : byStep.get(date);
  }

  /** Returns the process of the steps to the dates from first to last, inclusive. */
  LevyModel over(int first, int last) {
    return between(first == 0 ? 0 : schedule.time(first - 1), schedule.time(last));
  }

  /** Returns the process of all the steps together. */
  LevyModel whole() {
    return whole;
  }

  /** Returns where every step has exponential moments. */
  Strip strip() {
    return strip;
  }

  /** Adds each step's yearly κ(z) to its entry. */
  void addLogMgf(double z, double[] totals) {
    double rate = byStep.isEmpty() ? finiteLogMgf(whole, z) : 0;
    for (int date = 0; date < totals.length; date++) {
      totals[date] += byStep.isEmpty() ? rate : finiteLogMgf(byStep.get(date), z);
    }
  }

  private static double finiteLogMgf(LevyModel process, double z) {
    double rate = process.logMgf(z);
    Checks.require(Double.isFinite(rate), "model", rate, "have a finite exponent at u = -i");
    return rate;
  }

  private LevyModel between(double from, double to) {
    if (model instanceof LevyModel levy) {
      return levy;
    }
    return (from == to ? StepLaw.still(0) : model.increment(from, to).over(to - from)).process();
  }
}
