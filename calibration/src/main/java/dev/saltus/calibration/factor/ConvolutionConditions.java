package dev.saltus.calibration.factor;

import dev.saltus.api.PricingException;
import dev.saltus.api.model.Cumulants;
import dev.saltus.api.plugin.Spec;
import dev.saltus.calibration.factor.FactorSpace.Law;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.numbers.complex.Complex;

/**
 * The convolution conditions, ψ_j(u) = ψ_Lj(u) + Σ_k ψ_Z(a_jk u), as a problem of least squares.
 *
 * <p>They are put in terms of exponents and cumulants, so they serve any family; for CGMY with one
 * common factor they hold where G_Lj = G_L/a_j, M_Lj = M_L/a_j and C_j = C_Lj + C_L a_j^Y. A point
 * holds the parameters of each asset's own factor and then those of the common law. The loadings
 * follow from these, so the correlations are the same at every point.
 */
final class ConvolutionConditions {
  /**
   * Stands in for the excess kurtosis of a normal margin, by which the shape's errors are divided.
   */
  private static final double LEAST_KURTOSIS = 1e-6;

  /** An asset keeps the moments of its price up to this order, as far as its margin has them. */
  private static final double TAIL_ROOM = 4;

  /** Frequencies, in units of one over the margin's yearly volatility: from years down to days. */
  private static final double[] FREQUENCIES = {1, 2, 4, 8, 16, 32};

  /** The variance counts most, since it sets the level of every price and of the correlations. */
  private static final double VARIANCE_WEIGHT = 10;

  /** The higher cumulants count little: far tails decide them, and the exponents hold the shape. */
  private static final double SHAPE_WEIGHT = 0.2;

  /**
   * A pull toward the margins' own parameters settles what the conditions leave free. It is this
   * share of a typical asset's error, so it vanishes where they can be met.
   */
  private static final double PULL = 0.15;

  private final List<FactorSpace> parts = new ArrayList<>();
  private final RealMatrix standardised;
  private final int[] offsets;
  private final double[] start;
  private final Complex[][] targets;

  /** Sets up the problem with a common law of the family of one of the margins. */
  ConvolutionConditions(List<FactorSpace> margins, FactorSpace common, RealMatrix standardised) {
    parts.addAll(margins);
    parts.add(common);
    this.standardised = standardised;
    this.start = parts.stream().flatMapToDouble(part -> Arrays.stream(part.start())).toArray();
    this.offsets = new int[parts.size() + 1];
    for (int j = 0; j < parts.size(); j++) {
      offsets[j + 1] = offsets[j] + parts.get(j).start().length;
    }
    this.targets =
        margins.stream()
            .map(FactorSpace::target)
            .map(
                law ->
                    Arrays.stream(FREQUENCIES)
                        .mapToObj(f -> law.centredExponent(f / volatility(law)))
                        .toArray(Complex[]::new))
            .toArray(Complex[][]::new);
  }

  double[] start() {
    return start.clone();
  }

  List<FactorSum> sums(double[] point) {
    Law common = law(point, assets());
    return IntStream.range(0, assets())
        .mapToObj(j -> new FactorSum(law(point, j), common, standardised.getRowVector(j)))
        .toList();
  }

  /** Returns a factor in job syntax: an asset's own, or after those the common one. */
  Spec spec(double[] point, int part, double drift) {
    return parts.get(part).spec(slice(point, part), drift);
  }

  double[] residuals(double[] point) {
    DoubleStream.Builder residuals = DoubleStream.builder();
    List<FactorSum> sums = sums(point);
    for (int j = 0; j < assets(); j++) {
      compare(j, sums.get(j), residuals);
    }
    double[] errors = residuals.build().toArray();
    double pull = PULL * MathArrays.safeNorm(errors) / Math.sqrt(assets());
    return DoubleStream.concat(
            Arrays.stream(errors),
            IntStream.range(0, point.length).mapToDouble(i -> pull * (point[i] - start[i])))
        .toArray();
  }

  private void compare(int asset, FactorSum sum, DoubleStream.Builder residuals) {
    Law margin = parts.get(asset).target();
    Cumulants wanted = margin.cumulants();
    Cumulants got = sum.yearly();
    double fourth =
        Math.max(wanted.fourth(), LEAST_KURTOSIS * wanted.variance() * wanted.variance());
    residuals.add(VARIANCE_WEIGHT * Math.log(got.variance() / wanted.variance()));
    residuals.add(
        SHAPE_WEIGHT * (got.third() - wanted.third()) / Math.sqrt(wanted.variance() * fourth));
    residuals.add(
        SHAPE_WEIGHT
            * Math.log((Math.abs(got.fourth()) + fourth) / (Math.abs(wanted.fourth()) + fourth)));
    for (int k = 0; k < FREQUENCIES.length; k++) {
      Complex target = targets[asset][k];
      Complex error = sum.centredExponent(FREQUENCIES[k] / volatility(margin)).subtract(target);
      double size = target.abs() * Math.sqrt(FREQUENCIES[k]);
      residuals.add(error.getReal() / size).add(error.getImaginary() / size);
    }
    // The asset must keep its forward, and some room beyond it, if the margin has them.
    double room = Math.min(margin.model().strip().upper(), TAIL_ROOM);
    residuals.add(room > 1 ? Math.max(0, Math.log(room / sum.model().strip().upper())) : 0);
  }

  private int assets() {
    return parts.size() - 1;
  }

  private Law law(double[] point, int part) {
    Law law = parts.get(part).law(slice(point, part));
    if (law.model().atomRate() < Double.POSITIVE_INFINITY
        && parts.get(part).target().model().atomRate() == Double.POSITIVE_INFINITY) {
      throw new PricingException("a factor has an atom where its margin has none");
    }
    return law;
  }

  private double[] slice(double[] point, int part) {
    return Arrays.copyOfRange(point, offsets[part], offsets[part + 1]);
  }

  private static double volatility(Law law) {
    return Math.sqrt(law.cumulants().variance());
  }
}
