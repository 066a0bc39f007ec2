package dev.saltus.benchmarks.validation;

import dev.saltus.api.plugin.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Reads the maps of a drawn job, with the defaults that the manual gives. */
final class DrawnTerms {
  /** Times closer than this many years are the same date. */
  static final double SAME_TIME = 1e-11;

  /** The keys of a contract that hold a count of dates or a list of them. */
  static final List<String> SCHEDULES = List.of("dates", "knockInDates");

  /** The keys of an asset that hold dividends on dates. */
  static final List<String> DIVIDENDS = List.of("dividends", "cashDividends");

  /** The value of {@code dates} for every moment. */
  static final String CONTINUOUS = "continuous";

  private DrawnTerms() {}

  static boolean isContinuous(Spec contract) {
    return is(contract, "dates", CONTINUOUS);
  }

  static boolean has(Spec spec, String key) {
    return spec.values().containsKey(key);
  }

  static boolean is(Spec spec, String key, Object value) {
    return value.equals(spec.values().get(key));
  }

  static double number(Spec spec, String key) {
    return spec.get(key, Number.class).doubleValue();
  }

  static double number(Spec spec, String key, double absent) {
    return has(spec, key) ? number(spec, key) : absent;
  }

  static double[] numbers(Spec spec, String key) {
    return has(spec, key) ? spec.numbers(key) : new double[0];
  }

  /** Returns a list of lists of numbers, such as a curve; no rows if the key holds no list. */
  static List<double[]> rows(Spec spec, String key) {
    List<double[]> rows = new ArrayList<>();
    if (spec.values().get(key) instanceof List<?> list) {
      for (Object row : list) {
        rows.add(((List<?>) row).stream().mapToDouble(x -> ((Number) x).doubleValue()).toArray());
      }
    }
    return rows;
  }

  /** Returns the times of a contract's schedule, which may be given as a count. */
  static double[] times(Spec contract, String key) {
    if (contract.values().get(key) instanceof Long count) {
      double maturity = number(contract, "maturity");
      return IntStream.rangeClosed(1, count.intValue())
          .mapToDouble(i -> i == count ? maturity : maturity * i / count)
          .toArray();
    }
    return is(contract, key, CONTINUOUS) ? new double[0] : numbers(contract, key);
  }

  /** Returns today, the maturity and every other date of a contract, in order and once each. */
  static double[] timeline(Spec contract) {
    TreeSet<Double> times = new TreeSet<>(List.of(0.0, number(contract, "maturity")));
    for (String key : SCHEDULES) {
      for (double time : times(contract, key)) {
        if (times.subSet(time - SAME_TIME, time + SAME_TIME).isEmpty()) {
          times.add(time);
        }
      }
    }
    return times.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Returns the maps of a type in a value, at any depth. */
  static List<Spec> within(Object value, String type) {
    if (value instanceof Spec spec) {
      return spec.type().equals(type)
          ? List.of(spec)
          : within(List.copyOf(spec.values().values()), type);
    }
    return value instanceof List<?> list
        ? list.stream().flatMap(item -> within(item, type).stream()).toList()
        : List.of();
  }

  /** Returns 1 for a call and −1 for a put. */
  static int side(Spec contract) {
    return is(contract, "option", "call") ? 1 : -1;
  }

  /** Returns the maps that hold a spot: the market's assets, or else the market itself. */
  static List<Spec> assets(Spec market) {
    return has(market, "assets") ? market.list("assets", Spec.class) : List.of(market);
  }

  /** Returns whether any part of a model has a law that changes with time. */
  static boolean changesWithTime(Spec model) {
    return !within(model, "piecewise").isEmpty() || !within(model, "sato").isEmpty();
  }
}
