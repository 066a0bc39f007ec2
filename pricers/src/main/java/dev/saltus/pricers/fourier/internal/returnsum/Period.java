package dev.saltus.pricers.fourier.internal.returnsum;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.pricing.ClockedSteps;
import dev.saltus.pricers.fourier.internal.grid.RandomWalk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Periods that are alike, each with the log-return {@code drift} + X.
 *
 * @param law that of X, less its shift
 * @param count how many there are
 */
record Period(CharacteristicFunction law, double drift, int count) {
  /** Drifts this near differ by rounding alone. */
  private static final double SAME_DRIFT = 1e-14;

  /** Returns the steps of a walk, with those that are alike joined. */
  static List<Period> of(RandomWalk walk) {
    Map<StepLaw, List<Double>> drifts = new LinkedHashMap<>();
    for (int k = 0; k < walk.size(); k++) {
      drifts
          .computeIfAbsent(walk.steps().get(k), law -> new ArrayList<>())
          .add(walk.drifts().get(k));
    }
    List<Period> periods = new ArrayList<>();
    drifts.forEach(
        (law, each) -> {
          double[] sorted = each.stream().mapToDouble(Double::doubleValue).sorted().toArray();
          int from = 0;
          for (int to = 1; to <= sorted.length; to++) {
            if (to == sorted.length || sorted[to] - sorted[from] > SAME_DRIFT) {
              double mean = Arrays.stream(sorted, from, to).average().orElseThrow();
              periods.add(new Period(law, mean, to - from));
              from = to;
            }
          }
        });
    return periods;
  }

  /** Returns the periods after today under a random clock, each with its law as seen today. */
  static List<Period> of(ClockedSteps steps) {
    return IntStream.range(0, steps.dates())
        .filter(date -> steps.length(date) > 0)
        .mapToObj(date -> steps.lawOver(0, date, date))
        .map(law -> new Period(law, law.shift(), 1))
        .toList();
  }

  /** Returns this period with a further return that is certain. */
  Period plus(double logReturn) {
    return new Period(law, drift + logReturn, count);
  }

  /** Returns the values of X at which a term bends, turns, or passes one of some values. */
  double[] cuts(PeriodTerm term, double... values) {
    return term.cuts(values).map(cut -> cut - drift).toArray();
  }
}
