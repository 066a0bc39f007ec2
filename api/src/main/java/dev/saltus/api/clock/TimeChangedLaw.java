package dev.saltus.api.clock;

import dev.saltus.api.Checks;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.IndependentSum;
import dev.saltus.api.model.LinearCombination.Term;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.model.Strip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The law of a weighted sum of a time change's steps. Its shift is the drift along the clock's
 * atom, where a pure-jump process has its peak; left in the transform, it would oscillate for ever.
 */
final class TimeChangedLaw implements CharacteristicFunction {
  /** A moment of a higher order than this counts as finite if none below it explodes. */
  private static final double LARGEST_ORDER = 1e60;

  /** Beyond this the transform has long been 0, and squares of u would overflow. */
  private static final double LARGEST_FREQUENCY = 1e140;

  /** The search for an end of the strip grows by this factor, and then halves down to rounding. */
  private static final double GROWTH = 16;

  private static final int HALVINGS = 60;

  private final TimeChange change;
  private final double[] steps;
  private final double[] weights;
  private final double shift;
  private final double atom;

  /** Found on first use. Threads that race find equal, immutable values. */
  private @Nullable Strip strip;

  private TimeChangedLaw(
      TimeChange change, double[] steps, double[] weights, double shift, double atom) {
    this.change = change;
    this.steps = steps;
    this.weights = weights;
    this.shift = shift;
    this.atom = atom;
  }

  static CharacteristicFunction of(TimeChange change, double[] allSteps, double[] allWeights) {
    Checks.require(
        allWeights.length == allSteps.length,
        "weights",
        allWeights.length,
        "be as many as the steps");
    int count = allSteps.length;
    while (count > 0 && (allWeights[count - 1] == 0 || allSteps[count - 1] == 0)) {
      count--;
    }
    double[] steps = Arrays.copyOf(allSteps, count);
    double[] weights = Arrays.copyOf(allWeights, count);
    Clock.Atom quiet = new Clock.Atom(0, 1);
    List<Term> terms = new ArrayList<>();
    double time = 0;
    double shift = 0;
    for (int k = 0; k < count && quiet.chance() > 0; k++) {
      time += steps[k];
      Clock.Atom next = change.clock().atom(time).orElse(new Clock.Atom(0, 0));
      double shown = Math.max(next.time() - quiet.time(), 0);
      terms.add(new Term(change.process(), weights[k] * change.scale(), shown));
      shift += weights[k] * change.drift() * shown;
      quiet = next;
    }
    if (count > 0
        && (quiet.chance() == 0 || change.clock().noiseExponent(change.leverage()) != 0)) {
      return new TimeChangedLaw(change, steps, weights, 0, chanceOfNoJump(change, steps, weights));
    }
    StepLaw alongAtom = StepLaw.sum(terms);
    if (quiet.chance() == 1) {
      return new IndependentSum(List.of(alongAtom), shift);
    }
    double atom =
        Math.max(quiet.chance() * alongAtom.atom(), chanceOfNoJump(change, steps, weights));
    return new TimeChangedLaw(change, steps, weights, shift, atom);
  }

  /** Returns the atom at 0 of a process with finitely many jumps, if nothing else moves the sum. */
  private static double chanceOfNoJump(TimeChange change, double[] steps, double[] weights) {
    double rate = change.scale() == 0 ? 0 : change.process().atomRate();
    if (change.drift() != 0 || change.leverage() != 0 || Double.isInfinite(rate)) {
      return 0;
    }
    double constant = 0;
    Complex slope = Complex.ZERO;
    for (int k = steps.length - 1; k >= 0; k--) {
      Complex a = Complex.ofCartesian(weights[k] == 0 ? 0 : -rate, 0);
      AffineExponent own = change.clock().transform(steps[k], a, Complex.ZERO, slope);
      constant += own.constant().getReal();
      slope = own.slope();
    }
    return Math.exp(constant + slope.getReal() * change.clock().v0());
  }

  @Override
  public Complex log(Complex u) {
    double size = Math.max(Math.abs(u.getReal()), Math.abs(u.getImaginary()));
    Complex z =
        (size > LARGEST_FREQUENCY ? u.divide(size).multiply(LARGEST_FREQUENCY) : u)
            .multiplyImaginary(1);
    AffineExponent later = AffineExponent.ZERO;
    for (int k = steps.length - 1; k >= 0; k--) {
      later = change.back(steps[k], z.multiply(weights[k]), later);
    }
    return later.at(change.clock().v0()).subtract(z.multiply(shift));
  }

  @Override
  public double shift() {
    return shift;
  }

  @Override
  public double atom() {
    return atom;
  }

  /** Returns the orders whose moments have not exploded by the last date; it narrows with time. */
  @Override
  public Strip strip() {
    Strip found = strip;
    if (found == null) {
      double upper =
          hasMoment(1) ? Math.max(lastFiniteOrder(1, 2), Math.nextUp(1.0)) : lastFiniteOrder(0, 1);
      found = new Strip(lastFiniteOrder(0, -1), upper);
      strip = found;
    }
    return found;
  }

  /** Searches outwards from an order whose moment is finite. */
  private double lastFiniteOrder(double start, double firstTry) {
    double finite = start;
    double exploded = firstTry;
    while (hasMoment(exploded)) {
      if (Math.abs(exploded) > LARGEST_ORDER) {
        return firstTry * Double.POSITIVE_INFINITY;
      }
      finite = exploded;
      exploded *= GROWTH;
    }
    for (int halving = 0; halving < HALVINGS; halving++) {
      double middle = (finite + exploded) / 2;
      if (hasMoment(middle)) {
        finite = middle;
      } else {
        exploded = middle;
      }
    }
    return finite;
  }

  private boolean hasMoment(double order) {
    double[] z = new double[weights.length];
    for (int k = 0; k < z.length; k++) {
      z[k] = order * weights[k];
    }
    return change.hasMoment(steps, z);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TimeChangedLaw that
        && change.equals(that.change)
        && Arrays.equals(steps, that.steps)
        && Arrays.equals(weights, that.weights);
  }

  @Override
  public int hashCode() {
    return Objects.hash(change, Arrays.hashCode(steps), Arrays.hashCode(weights));
  }
}
