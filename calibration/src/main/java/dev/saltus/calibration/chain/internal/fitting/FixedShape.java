package dev.saltus.calibration.chain.internal.fitting;

import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.LevyModel;
import dev.saltus.calibration.internal.Attempt;
import dev.saltus.calibration.internal.Coordinate;
import dev.saltus.calibration.internal.SearchSpace;
import dev.saltus.numerics.contour.SharedContour;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * What a weight adds to a Lévy exponent, if that is a multiple of one shape whatever the other
 * numbers are. Such weights are recognised by their effect, among the listed numbers from 0 up.
 */
final class FixedShape {
  /** Two shapes are the same if they differ by this share of the exponents that gave them. */
  private static final double ROUNDING = 1e-10;

  /** The second probe is this far from the first in each coordinate, and no typical value. */
  private static final double PROBE_STEP = 0.1;

  /** Jumps lose most of their variance at a high frequency, and a diffusion none. */
  private static final double KEPT_BY_DIFFUSION = 0.99;

  private final double[] exponent;
  private final double variance;
  private final boolean diffusion;

  private FixedShape(double[] exponent, double cumulant, SharedContour contour) {
    this.exponent = exponent;
    this.variance = Math.max(cumulant, varianceAt(0, contour));
    this.diffusion = varianceAt(contour.size() / 2 - 1, contour) > KEPT_BY_DIFFUSION * variance;
  }

  /** A Brownian motion's exponent at z = ½ + iu is −σ²(u² + ¼)/2. */
  private double varianceAt(int node, SharedContour contour) {
    return -2 * exponent[2 * node] / (contour.height(node) * contour.height(node) + 0.25);
  }

  /** Returns whether a space has any such weight. */
  static boolean anyIn(SearchSpace space) {
    return !of(space, new SharedContour(1)).isEmpty();
  }

  /** Returns the shape of each coordinate that has one, by the coordinate's position. */
  static Map<Integer, FixedShape> of(SearchSpace space, SharedContour contour) {
    List<Coordinate> coordinates = space.coordinates();
    int[] listed =
        IntStream.range(0, coordinates.size())
            .filter(i -> coordinates.get(i).isListedFromZero())
            .toArray();
    Map<Integer, FixedShape> shapes = new TreeMap<>();
    if (listed.length > 0) {
      Attempt.of(() -> probe(space, listed, contour)).ifPresent(shapes::putAll);
    }
    return shapes;
  }

  private static Map<Integer, FixedShape> probe(
      SearchSpace space, int[] listed, SharedContour contour) {
    double[] point = space.start();
    Arrays.stream(listed).forEach(i -> point[i] = 0);
    double[] first = space.values(point);
    double[] second = space.values(Arrays.stream(point).map(x -> x + PROBE_STEP).toArray());
    if (!(space.withValues(first).model() instanceof LevyModel)) {
      return Map.of();
    }
    Function<double[], double[]> exponent =
        values -> contour.exponent(((LevyModel) space.withValues(values).model()).logReturn(1));
    double[] atFirst = exponent.apply(first);
    double[] atSecond = exponent.apply(second);
    Map<Integer, FixedShape> shapes = new TreeMap<>();
    for (int i : listed) {
      double[] gain = MathArrays.ebeSubtract(exponent.apply(plus(first, i, first[i])), atFirst);
      double[] again = MathArrays.ebeSubtract(exponent.apply(plus(second, i, first[i])), atSecond);
      double cumulant = variance(space, plus(first, i, first[i])) - variance(space, first);
      FixedShape shape =
          new FixedShape(MathArrays.scale(1 / first[i], gain), cumulant / first[i], contour);
      if (shape.variance > 0 && agree(gain, again, atSecond)) {
        shapes.put(i, shape);
      }
    }
    return shapes;
  }

  /** Returns the yearly variance if the model declares it, and else 0. */
  private static double variance(SearchSpace space, double[] values) {
    return ((LevyModel) space.withValues(values).model())
        .cumulants()
        .map(Cumulants::variance)
        .orElse(0.0);
  }

  private static double[] plus(double[] values, int index, double step) {
    double[] moved = values.clone();
    moved[index] += step;
    return moved;
  }

  private static boolean agree(double[] gain, double[] again, double[] whole) {
    for (int i = 0; i < gain.length; i += 2) {
      double gap = Math.abs(gain[i] - again[i]) + Math.abs(gain[i + 1] - again[i + 1]);
      if (!(gap <= ROUNDING * (Math.abs(whole[i]) + Math.abs(whole[i + 1])))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the exponent of a unit of weight over a year, which nobody may change. */
  double[] exponent() {
    return exponent;
  }

  /** Returns its variance, or that of the Brownian motion that moves prices as much, if more. */
  double variance() {
    return variance;
  }

  boolean isDiffusion() {
    return diffusion;
  }
}
