package dev.saltus.models;

import dev.saltus.api.Range;
import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.Decomposition;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.PoissonJumps;
import dev.saltus.api.model.Strip;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.models.internal.NormalJumps;
import dev.saltus.numerics.special.ComplexMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * A Brownian motion with sixteen kinds of jumps, of which only the rates are free: κ(z) = Σ w B(z).
 * Each weight w is about the variance a year that its shape adds. The exponent is linear in the
 * weights, so a fit to a whole surface is nearly a convex problem.
 *
 * <ol>
 *   <li>A Brownian motion: B = z²/2.
 *   <li>Six exponential falls of mean size 1/η: B = −η²z / (2(η + z)).
 *   <li>Four exponential rises: B = η²z / (2(η − z)).
 *   <li>Six normal jumps of size c: B = (exp(mcz + (0.35cz)²/2) − 1) / c², falls if m = −1.
 * </ol>
 *
 * @param weights seventeen, each at least 0, in that order
 * @param scale multiplies every jump's size, for a market that is calmer than an equity index
 * @param normalMean m, from −1 to 1; at 1 the normal jumps are rises, for a skew to the right
 */
public record JumpMixture(List<Double> weights, double scale, double normalMean)
    implements LevyModel {
  /** Neighbours differ by a factor of about 2.5, and so blend into any smooth tail. */
  private static final double[] FALL_DECAYS = {0.7, 2, 5, 12, 30, 80};

  /** The first is above 4, so that prices keep the fourth moment that error bars need. */
  private static final double[] RISE_DECAYS = {5, 8, 20, 50};

  /** These give the humps in the density of jumps that no sum of exponentials has. */
  private static final double[] NORMAL_SIZES = {0.02, 0.04, 0.08, 0.16, 0.32, 0.64};

  /** A normal jump's standard deviation over its size, at which neighbours just overlap. */
  private static final double NORMAL_WIDTH = 0.35;

  private static final int FIRST_FALL = 1;
  private static final int FIRST_RISE = FIRST_FALL + FALL_DECAYS.length;
  private static final int FIRST_NORMAL = FIRST_RISE + RISE_DECAYS.length;
  private static final int SHAPES = FIRST_NORMAL + NORMAL_SIZES.length;

  private static final Parameter<List<Double>> WEIGHTS =
      Parameter.numbers(
              "weights",
              Range.nonNegative(),
              "17 variance rates: of a diffusion, 6 exponential falls, 4 rises and 6 normal jumps")
          .withLength(SHAPES)
          .typically(0.0005, 0.01);

  private static final Parameter<Double> SCALE =
      Parameter.number("scale", new Range(0, false, 1, true), "multiplies the size of every jump")
          .withDefault(1.0)
          .typically(0.2, 1);

  private static final Parameter<Double> NORMAL_MEAN =
      Parameter.number(
              "normalMean",
              Range.closed(-1, 1),
              "a normal jump's mean over its size: -1 for falls, 1 for rises")
          .withDefault(-1.0);

  /** Checks the numbers and copies the weights. */
  public JumpMixture {
    weights = List.copyOf(WEIGHTS.check(weights));
    SCALE.check(scale);
    NORMAL_MEAN.check(normalMean);
  }

  /** Creates the mixture of jumps at their full sizes, of which the normal ones are falls. */
  public JumpMixture(List<Double> weights) {
    this(weights, 1, -1);
  }

  /**
   * Returns the one mixture that does over a period what some models do in their shares of it, if
   * all are mixtures of the same shapes. Its exponent costs no more than one of theirs.
   */
  static Optional<LevyModel> average(Map<LevyModel, Double> overlaps, double length) {
    double[] sums = new double[SHAPES];
    JumpMixture last = null;
    for (Map.Entry<LevyModel, Double> overlap : overlaps.entrySet()) {
      if (!(overlap.getKey() instanceof JumpMixture part)
          || (last != null && (part.scale != last.scale || part.normalMean != last.normalMean))) {
        return Optional.empty();
      }
      last = part;
      Arrays.setAll(
          sums, shape -> sums[shape] + overlap.getValue() / length * part.weights.get(shape));
    }
    return Optional.ofNullable(last)
        .map(
            any ->
                new JumpMixture(Arrays.stream(sums).boxed().toList(), any.scale, any.normalMean));
  }

  @Override
  public Complex exponent(Complex u) {
    double re = 0;
    double im = 0;
    for (int shape = FIRST_FALL; shape < SHAPES; shape++) {
      double rate = rate(shape);
      if (rate > 0) {
        Complex jump = jumpTransformLessOne(shape, u);
        re += rate * jump.getReal();
        im += rate * jump.getImaginary();
      }
    }
    return Diffusion.exponent(sigma(), u, Complex.ofCartesian(re, im));
  }

  private Complex jumpTransformLessOne(int shape, Complex u) {
    if (shape >= FIRST_NORMAL) {
      double size = normalSize(shape);
      return NormalJumps.exponent(u, 1, normalMean * size, NORMAL_WIDTH * size);
    }
    double re = -u.getImaginary();
    return ComplexMath.divide(re, u.getReal(), pole(shape) - re, -u.getReal());
  }

  /** Returns one over an exponential jump's mean, which is negative for a fall. */
  private double pole(int shape) {
    return (shape < FIRST_RISE ? -FALL_DECAYS[shape - FIRST_FALL] : RISE_DECAYS[shape - FIRST_RISE])
        / scale;
  }

  private double normalSize(int shape) {
    return scale * NORMAL_SIZES[shape - FIRST_NORMAL];
  }

  private double sigma() {
    return Math.sqrt(weights.get(0));
  }

  /** Returns the mean number of a shape's jumps a year. */
  private double rate(int shape) {
    if (shape >= FIRST_NORMAL) {
      double size = normalSize(shape);
      return weights.get(shape) / (size * size);
    }
    return weights.get(shape) * pole(shape) * pole(shape) / 2;
  }

  /** Returns the same process as a sum of plainer models, whose exponent is slower. */
  private SumModel asSum() {
    List<LevyModel> parts = new ArrayList<>(List.of(new Merton(sigma(), 0, 0, 0)));
    for (int shape = FIRST_FALL; shape < SHAPES; shape++) {
      if (rate(shape) > 0 && shape >= FIRST_NORMAL) {
        double size = normalSize(shape);
        parts.add(new Merton(0, rate(shape), normalMean * size, NORMAL_WIDTH * size));
      } else if (rate(shape) > 0) {
        double decay = Math.abs(pole(shape));
        parts.add(new Kou(0, rate(shape), shape < FIRST_RISE ? 0 : 1, decay, decay));
      }
    }
    return new SumModel(parts);
  }

  @Override
  public Strip strip() {
    double lower = Double.NEGATIVE_INFINITY;
    double upper = Double.POSITIVE_INFINITY;
    for (int shape = FIRST_FALL; shape < FIRST_NORMAL; shape++) {
      if (rate(shape) > 0 && shape < FIRST_RISE) {
        lower = Math.max(lower, pole(shape));
      } else if (rate(shape) > 0) {
        upper = Math.min(upper, pole(shape));
      }
    }
    return new Strip(lower, upper);
  }

  @Override
  public double cone() {
    // That of normal jumps depends on the ratio of their mean and deviation alone.
    double jumpCone =
        weights.subList(FIRST_NORMAL, SHAPES).stream().anyMatch(weight -> weight > 0)
            ? new Merton(0, 1, normalMean, NORMAL_WIDTH).cone()
            : Math.PI / 2;
    return Diffusion.cone(sigma(), jumpCone);
  }

  @Override
  public boolean isSelfDecomposable() {
    return asSum().isSelfDecomposable();
  }

  @Override
  public double atomRate() {
    double jumps = 0;
    for (int shape = FIRST_FALL; shape < SHAPES; shape++) {
      jumps += rate(shape);
    }
    return Diffusion.atomRate(sigma(), jumps);
  }

  @Override
  public Optional<Cumulants> cumulants() {
    return asSum().cumulants();
  }

  @Override
  public Optional<Decomposition<PoissonJumps>> poissonJumps() {
    return asSum().poissonJumps();
  }

  static final class ModelFactory extends Factory<Model> {
    ModelFactory() {
      super(
          Model.class,
          "jump-mixture",
          "Diffusion with 16 fixed shapes of jumps",
          WEIGHTS,
          SCALE,
          NORMAL_MEAN);
    }

    @Override
    public Model create(Arguments arguments) {
      return new JumpMixture(
          arguments.get(WEIGHTS), arguments.get(SCALE), arguments.get(NORMAL_MEAN));
    }
  }
}
