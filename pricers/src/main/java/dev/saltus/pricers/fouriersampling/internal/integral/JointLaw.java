package dev.saltus.pricers.fouriersampling.internal.integral;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.MarginalModel;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.model.Strip;
import dev.saltus.api.payoff.PayoffTransform.Condition;
import dev.saltus.api.pricing.Increments;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.internal.UnsupportedJob;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.numbers.complex.Complex;

/**
 * The transform E[exp(numeraire + z·coordinates)] of a term under a model. Every level is a certain
 * part plus multiples of independent variables: each factor's move between two dates or, for a
 * model of single dates, the one log-return. Arrays hold the numeraire last.
 */
public final class JointLaw {
  private final int dimensions;
  private final double[] certain;
  private final List<CharacteristicFunction> laws = new ArrayList<>();
  private final List<double[]> multiples = new ArrayList<>();

  JointLaw(PriceTerm term, Valuation valuation) {
    List<LogLevel> levels = new ArrayList<>(term.coordinates());
    levels.add(term.numeraire());
    this.dimensions = term.dimensions();
    this.certain = new double[dimensions + 1];
    for (int j = 0; j <= dimensions; j++) {
      certain[j] = levels.get(j).constant();
      for (LogLevel.Part part : levels.get(j).parts()) {
        certain[j] += part.weight() * Math.log(valuation.market().spot(part.asset()));
      }
    }
    NavigableMap<Integer, double[][]> weights = weightsByDate(levels, valuation);
    Optional<Increments> steps = valuation.increments();
    if (steps.isPresent()) {
      addSteps(weights, steps.get());
    } else if (!weights.isEmpty()) {
      addSingleDate(weights, valuation);
    }
  }

  /** Returns, for each date that matters, each level's weight on each asset. */
  private static NavigableMap<Integer, double[][]> weightsByDate(
      List<LogLevel> levels, Valuation valuation) {
    int assets = valuation.market().assets().size();
    NavigableMap<Integer, double[][]> weights = new TreeMap<>();
    for (int j = 0; j < levels.size(); j++) {
      for (LogLevel.Part part : levels.get(j).parts()) {
        if (part.date() != LogLevel.TODAY) {
          double[][] onDate =
              weights.computeIfAbsent(part.date(), date -> new double[levels.size()][assets]);
          onDate[j][part.asset()] += part.weight();
        }
      }
    }
    return weights;
  }

  /** Walks back from the last date, since a step moves every price that comes after it. */
  private void addSteps(NavigableMap<Integer, double[][]> weights, Increments steps) {
    double[][] held = new double[dimensions + 1][steps.assets()];
    int last = weights.isEmpty() ? -1 : weights.lastKey();
    for (int date = last; date >= 0; date--) {
      double[][] added = weights.get(date);
      for (int j = 0; j <= dimensions; j++) {
        for (int asset = 0; asset < steps.assets(); asset++) {
          held[j][asset] += added == null ? 0 : added[j][asset];
          certain[j] += held[j][asset] * steps.drift(asset, date);
        }
      }

      if (date == 0 || weights.containsKey(date - 1)) {
        addFactors(held, date, last, steps);
        last = date - 1;
      }
    }
  }

  private void addFactors(double[][] held, int first, int last, Increments steps) {
    for (int factor = 0; factor < steps.factors(); factor++) {
      double[] row = new double[dimensions + 1];
      for (int j = 0; j <= dimensions; j++) {
        for (int asset = 0; asset < steps.assets(); asset++) {
          row[j] += held[j][asset] * steps.loading(asset, factor);
        }
      }
      StepLaw law = steps.lawOver(first, last, factor);
      if (law.isRandom() && Arrays.stream(row).anyMatch(entry -> entry != 0)) {
        laws.add(law);
        multiples.add(row);
      }
    }
  }

  private void addSingleDate(NavigableMap<Integer, double[][]> weights, Valuation valuation) {
    if (weights.size() > 1 || !(valuation.model() instanceof MarginalModel model)) {
      throw new UnsupportedJob(
          "the contract depends on the path, and the model gives its law at single dates only");
    }
    double time = valuation.schedule().time(weights.firstKey());
    CharacteristicFunction law = model.logReturn(time);
    Checks.require(
        law.strip().contains(1), "model", law.strip().upper(), "have a strip that ends above 1");
    double drift = valuation.market().logGrowth(0, time) - law.logMgf(1);
    double[] row =
        Arrays.stream(weights.firstEntry().getValue()).mapToDouble(on -> on[0]).toArray();
    Arrays.setAll(certain, j -> certain[j] + row[j] * drift);
    laws.add(law);
    multiples.add(row);
  }

  /** Returns the log of the transform at z = damping + i frequency. */
  Complex log(double[] damping, double[] frequency) {
    double re = certain[dimensions] + dot(certain, damping);
    double im = dot(certain, frequency);
    for (int k = 0; k < laws.size(); k++) {
      double[] row = multiples.get(k);
      Complex u = Complex.ofCartesian(dot(row, frequency), -row[dimensions] - dot(row, damping));
      Complex log = laws.get(k).log(u);
      re += log.getReal();
      im += log.getImaginary();
    }
    return Complex.ofCartesian(re, im);
  }

  private double dot(double[] row, double[] vector) {
    double total = 0;
    for (int j = 0; j < dimensions; j++) {
      total += row[j] * vector[j];
    }
    return total;
  }

  /** Returns the rules that keep each variable's argument in its strip. */
  List<Condition> region() {
    List<Condition> region = new ArrayList<>();
    for (int k = 0; k < laws.size(); k++) {
      double[] row = multiples.get(k);
      Strip strip = laws.get(k).strip();
      region.add(
          new Condition(
              Arrays.stream(row, 0, dimensions).boxed().toList(),
              Range.open(strip.lower() - row[dimensions], strip.upper() - row[dimensions])));
    }
    return region;
  }

  /** Returns whether no combination of the coordinates is certain. */
  public boolean hasFullRank() {
    double[][] rows =
        multiples.stream().map(row -> Arrays.copyOf(row, dimensions)).toArray(double[][]::new);
    if (dimensions == 1) {
      return Arrays.stream(rows).anyMatch(row -> row[0] != 0);
    }
    return rows.length >= dimensions
        && new SingularValueDecomposition(MatrixUtils.createRealMatrix(rows)).getRank()
            == dimensions;
  }

  /** Returns how many exponents one value takes. */
  int size() {
    return laws.size();
  }
}
