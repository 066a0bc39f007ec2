package dev.saltus.benchmarks.validation;

import dev.saltus.api.plugin.Spec;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Discount factors and forwards, worked out from the manual and not by Saltus. */
record ReferenceMarket(Spec market) {
  int assets() {
    return DrawnTerms.assets(market).size();
  }

  double spot(int asset) {
    return DrawnTerms.number(DrawnTerms.assets(market).get(asset), "spot");
  }

  double discount(double time) {
    return Math.exp(-integral(market, "rate", time));
  }

  /** Returns the logarithm of the forward over the spot. */
  double growth(int asset, double time) {
    Spec terms = DrawnTerms.assets(market).get(asset);
    double growth = integral(market, "rate", time) - integral(terms, "dividend", time);
    for (double[] dividend : DrawnTerms.rows(terms, "dividends")) {
      if (dividend[0] > 0 && dividend[0] <= time + DrawnTerms.SAME_TIME) {
        growth += Math.log1p(-dividend[1]);
      }
    }
    return growth;
  }

  /** Returns the cash that an asset pays at a time after today. */
  double cash(int asset, double time) {
    return cashDividends(asset)
        .filter(row -> Math.abs(row[0] - time) < DrawnTerms.SAME_TIME)
        .mapToDouble(row -> row[1])
        .sum();
  }

  /** Returns increasing times, with the ex-dates of cash dividends that lie between them. */
  double[] withExDates(double[] timeline) {
    DoubleStream between =
        IntStream.range(0, assets())
            .boxed()
            .flatMap(this::cashDividends)
            .mapToDouble(row -> row[0])
            .filter(time -> time < timeline[timeline.length - 1])
            .filter(
                time ->
                    Arrays.stream(timeline)
                        .allMatch(date -> Math.abs(date - time) >= DrawnTerms.SAME_TIME));
    return DoubleStream.concat(Arrays.stream(timeline), between).sorted().distinct().toArray();
  }

  private Stream<double[]> cashDividends(int asset) {
    return DrawnTerms.rows(DrawnTerms.assets(market).get(asset), "cashDividends").stream();
  }

  /** Returns the forward, cash dividends apart. */
  double forward(int asset, double time) {
    return spot(asset) * Math.exp(growth(asset, time));
  }

  /** Returns the zero rate times the time, which is linear between pillars. */
  private static double integral(Spec holder, String key, double time) {
    List<double[]> curve = DrawnTerms.rows(holder, key);
    if (curve.isEmpty()) {
      return DrawnTerms.number(holder, key, 0) * time;
    }
    double[] before = {0, 0};
    for (double[] pillar : curve) {
      if (time < pillar[0]) {
        double share = (time - before[0]) / (pillar[0] - before[0]);
        return (1 - share) * before[0] * before[1] + share * pillar[0] * pillar[1];
      }
      before = pillar;
    }
    return before[1] * time;
  }
}
