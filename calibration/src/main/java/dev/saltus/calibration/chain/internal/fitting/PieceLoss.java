package dev.saltus.calibration.chain.internal.fitting;

import dev.saltus.api.PricingException;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.MarginalModel;
import dev.saltus.calibration.internal.Attempt;
import dev.saltus.calibration.internal.LocalQuadratic;
import dev.saltus.numerics.contour.SharedContour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * Half the sum of the squared errors in volatility at a point of a {@link PieceSpace}, plus a
 * penalty, with the quadratic that approximates it.
 *
 * <p>Quotes leave many directions flat. The penalty picks from those the point whose numbers change
 * least from piece to piece, and then the one with the least weights, or nearest to the start.
 */
final class PieceLoss {
  /** The pull toward the start, as a share of that between neighbours: enough to break a tie. */
  private static final double ANCHOR = 0.1;

  private final PieceSpace space;
  private final List<MarketSmile> smiles;
  private final double[] anchors;
  private final double quotesAnExpiry;
  private final double stiffness;

  /** A summand's exponent at each expiry, or a derivative of it, as a multiple of some array. */
  private record Exponents(IntFunction<double[]> arrays, IntToDoubleFunction multiples) {}

  /** A change of one expiry's exponent, times a form in the variables of a step. */
  private static final class Direction {
    final double[] exponent;
    final LinearForm form;

    Direction(double[] exponent, LinearForm form) {
      this.exponent = exponent;
      this.form = form;
    }
  }

  /** A point with its loss. Nobody changes its arrays. */
  static final class Trial {
    final double[] point;
    final double loss;
    final double volatilityRmse;
    final List<double[]> errors;
    private final List<Exponents> summands;

    private Trial(
        double[] point, double loss, double rmse, List<double[]> errors, List<Exponents> summands) {
      this.point = point;
      this.loss = loss;
      this.volatilityRmse = rmse;
      this.errors = errors;
      this.summands = summands;
    }
  }

  /** The gradient and Gauss and Newton's curvature, in the variables of a step. */
  static final class Quadratic {
    final double[] gradient;
    final EnvelopeMatrix curvature;

    private Quadratic(int size) {
      gradient = new double[size];
      curvature = new EnvelopeMatrix(size);
    }
  }

  /**
   * Creates the loss.
   *
   * @param pull a change of 1 between two pieces costs as much as this error at each quote of an
   *     expiry
   */
  PieceLoss(PieceSpace space, List<MarketSmile> smiles, double[] start, double pull) {
    this.space = space;
    this.smiles = smiles;
    this.anchors = new double[start.length];
    Arrays.setAll(anchors, i -> space.unknowns().get(i).shape().isPresent() ? 0 : start[i]);
    this.quotesAnExpiry = smiles.stream().mapToInt(MarketSmile::standsFor).average().orElseThrow();
    this.stiffness = pull * pull;
  }

  /** The loss counts each expiry's errors as a mean, times its share of the quotes. */
  private double weight(MarketSmile smile) {
    return smile.standsFor() / (quotesAnExpiry * smile.size());
  }

  /** Evaluates a point, and throws where it has no finite loss. */
  Trial at(double[] point) {
    List<Exponents> summands = inParallel(space.summands().size(), s -> exponents(s, point));
    List<double[]> errors =
        inParallel(
            smiles.size(), e -> smiles.get(e).cushionedErrors(options(e, summands).prices()));
    double squares = 0;
    for (int e = 0; e < smiles.size(); e++) {
      squares += weight(smiles.get(e)) * dot(errors.get(e), errors.get(e));
    }
    double loss = (squares + penalty(point, null)) / 2;
    if (!Double.isFinite(loss)) {
      throw new PricingException("the model gave a value that is not a finite number");
    }
    return new Trial(point, loss, Math.sqrt(squares / smiles.size()), errors, summands);
  }

  private static <T> List<T> inParallel(int count, IntFunction<T> task) {
    return IntStream.range(0, count).parallel().mapToObj(task).toList();
  }

  private Exponents exponents(int summand, double[] point) {
    Optional<double[]> linear = space.linearExponent(summand, point);
    if (linear.isPresent()) {
      return ofLevy(summand, linear.get());
    }
    MarginalModel model = space.model(summand, point);
    if (model instanceof LevyModel) {
      return ofLevy(summand, space.contour().exponent(model.logReturn(1)));
    }
    List<double[]> each =
        smiles.stream()
            .map(smile -> space.contour().exponent(model.logReturn(smile.time())))
            .toList();
    return new Exponents(each::get, e -> 1);
  }

  private Exponents ofLevy(int summand, double[] yearly) {
    return new Exponents(
        e -> yearly, e -> space.summands().get(summand).exposure(smiles.get(e).time()));
  }

  private SharedContour.Options options(int expiry, List<Exponents> summands) {
    double[] exponent = new double[space.contour().size()];
    for (Exponents summand : summands) {
      double multiple = summand.multiples.applyAsDouble(expiry);
      if (multiple > 0) {
        SharedContour.addMultiple(exponent, multiple, summand.arrays.apply(expiry));
      }
    }
    return space.contour().options(exponent, smiles.get(expiry).logStrikes());
  }

  /** Returns the penalty's sum of squares, and adds its part to a quadratic if there is one. */
  private double penalty(double[] point, @Nullable Quadratic quadratic) {
    double sum = 0;
    for (int i = 0; i < point.length; i++) {
      double gap = point[i] - anchors[i];
      sum += ANCHOR * ANCHOR * stiffness * gap * gap;
      int earlier = space.unknowns().get(i).earlier();
      double change = earlier < 0 ? 0 : point[i] - point[earlier];
      sum += stiffness * change * change;
      if (quadratic != null) {
        addSquare(quadratic, space.move(i), ANCHOR * ANCHOR * stiffness, gap);
        if (earlier >= 0) {
          addSquare(quadratic, space.move(i).plus(-1, space.move(earlier)), stiffness, change);
        }
      }
    }
    return sum;
  }

  private static void addSquare(Quadratic quadratic, LinearForm move, double weight, double value) {
    move.addTo(quadratic.gradient, weight * value);
    move.addSquareTo(quadratic.curvature, weight);
  }

  /** Returns the quadratic at a point, from derivatives of the exponents. */
  Quadratic around(Trial trial) {
    List<Optional<Exponents>> slopes = inParallel(trial.point.length, i -> slope(trial, i));
    List<List<Direction>> directions = inParallel(smiles.size(), e -> directions(e, slopes));
    List<double[][]> products =
        inParallel(smiles.size(), e -> products(trial, e, directions.get(e)));
    Quadratic quadratic = new Quadratic(trial.point.length);
    for (int e = 0; e < smiles.size(); e++) {
      List<Direction> own = directions.get(e);
      double weight = weight(smiles.get(e));
      for (int a = 0; a < own.size(); a++) {
        double[] row = products.get(e)[a];
        LinearForm form = own.get(a).form;
        for (int b = 0; b < a; b++) {
          form.addProductTo(quadratic.curvature, weight * row[b], own.get(b).form);
        }
        form.addSquareTo(quadratic.curvature, weight * row[a]);
        form.addTo(quadratic.gradient, weight * row[a + 1]);
      }
    }
    penalty(trial.point, quadratic);
    return quadratic;
  }

  /** Returns the derivative in a number that is no weight, if it can move to either side. */
  private Optional<Exponents> slope(Trial trial, int position) {
    PieceSpace.Unknown unknown = space.unknowns().get(position);
    if (unknown.shape().isPresent()) {
      return Optional.empty();
    }
    Exponents here = trial.summands.get(unknown.summand());
    return LocalQuadratic.overFirstStep(
        step -> {
          double[] moved = trial.point.clone();
          moved[position] += step;
          return Attempt.of(() -> exponents(unknown.summand(), moved))
              .map(there -> difference(here, there, step));
        });
  }

  private Exponents difference(Exponents here, Exponents there, double step) {
    // A Lévy part has one array for all expiries, which is differenced once.
    IdentityHashMap<double[], double[]> slopes = new IdentityHashMap<>();
    List<double[]> each = new ArrayList<>();
    for (int e = 0; e < smiles.size(); e++) {
      double[] moved = there.arrays.apply(e);
      each.add(
          slopes.computeIfAbsent(
              here.arrays.apply(e), own -> SharedContour.difference(own, moved, step)));
    }
    return new Exponents(each::get, here.multiples);
  }

  private List<Direction> directions(int expiry, List<Optional<Exponents>> slopes) {
    double time = smiles.get(expiry).time();
    List<Direction> directions = new ArrayList<>();
    Set<FixedShape> seen = new HashSet<>();
    for (int i = slopes.size() - 1; i >= 0; i--) {
      PieceSpace.Unknown unknown = space.unknowns().get(i);
      if (space.exposure(i, time) == 0) {
        continue;
      }
      if (slopes.get(i).isPresent()) {
        Exponents slope = slopes.get(i).get();
        directions.add(
            new Direction(
                slope.arrays.apply(expiry),
                LinearForm.of(i, slope.multiples.applyAsDouble(expiry))));
      } else if (unknown.shape().isPresent() && seen.add(unknown.shape().get())) {
        directions.add(
            new Direction(
                MathArrays.scale(unknown.unit(), unknown.shape().get().exponent()),
                space.total(i, time)));
      }
    }
    return directions;
  }

  /** Row a has the products of direction a's slopes with those up to it, and with the errors. */
  private double[][] products(Trial trial, int expiry, List<Direction> directions) {
    SharedContour.Options options = options(expiry, trial.summands);
    double[] errors = trial.errors.get(expiry);
    double[] perPrice = smiles.get(expiry).errorSlopes(errors);
    double[][] slopes = new double[directions.size()][];
    double[][] products = new double[slopes.length][];
    for (int a = 0; a < slopes.length; a++) {
      slopes[a] = MathArrays.ebeMultiply(options.slopes(directions.get(a).exponent), perPrice);
      products[a] = new double[a + 2];
      for (int b = 0; b <= a; b++) {
        products[a][b] = dot(slopes[a], slopes[b]);
      }
      products[a][a + 1] = dot(slopes[a], errors);
    }
    return products;
  }

  static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
