package dev.saltus.api.payoff;

import dev.saltus.api.Checks;
import dev.saltus.api.Experimental;
import dev.saltus.api.Range;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * Pays, at maturity, a function g of a few log-prices y whose two-sided Laplace transform is known:
 *
 * <pre>ĝ(z) = ∫ exp(−z·y) g(y) dy,   z = R + iu.</pre>
 *
 * For a call on one price that is K^(1−z) / (z(z − 1)), with R above 1. By Parseval's identity the
 * mean of g is (2π)^−d ∫ ĝ(z) E[exp(z·y)] du, which a method can sample without any path.
 *
 * <p>Like a {@link Trigger} this trait is a promise, wherever the payoff lists it: it must describe
 * the whole contract exactly.
 *
 * @param prices the prices whose logarithms are y, in order
 * @param kernel the transform
 */
@Experimental
public record PayoffTransform(List<Observation> prices, Kernel kernel) implements Trait {
  /**
   * One asset's price on one date.
   *
   * @param asset counted from 0 in the market's order
   * @param date counted from 0 in the schedule
   */
  public record Observation(int asset, int date) {}

  /**
   * A rule for the damping: Σ weight × R must lie strictly inside a range.
   *
   * @param weights one for each dimension
   * @param range of the sum
   */
  public record Condition(List<Double> weights, Range range) {
    /** Copies the weights. */
    public Condition {
      weights = List.copyOf(weights);
    }

    /** Returns the rule for one coordinate of the damping alone. */
    public static Condition on(int coordinate, int dimensions, Range range) {
      return new Condition(
          IntStream.range(0, dimensions).mapToObj(j -> j == coordinate ? 1.0 : 0.0).toList(),
          range);
    }
  }

  /** The transform of a real function, and where it exists. Immutable. */
  public interface Kernel {
    /** Returns the rules that a damping must meet for exp(−R·y) g(y) to be integrable. */
    List<Condition> region();

    /** Returns log ĝ(R + iu) on any branch, for a damping in the region. It changes no array. */
    Complex log(double[] damping, double[] frequency);
  }

  /** Checks that the kernel's region has one dimension for each price. */
  public PayoffTransform {
    prices = List.copyOf(prices);
    Checks.require(!prices.isEmpty(), "prices", "none", "list at least one price");
    for (Condition condition : kernel.region()) {
      int size = condition.weights().size();
      Checks.require(size == prices.size(), "weights", size, "number one for each price");
    }
  }

  /**
   * Returns the trait of a contract on one asset and one date.
   *
   * @param damping the real parts of z for which the transform exists
   * @param log maps z to log ĝ(z), on any branch
   */
  public static PayoffTransform of(Range damping, UnaryOperator<Complex> log) {
    return new PayoffTransform(List.of(new Observation(0, 0)), new OnePrice(damping, log));
  }

  private record OnePrice(Range range, UnaryOperator<Complex> function) implements Kernel {
    @Override
    public List<Condition> region() {
      return List.of(Condition.on(0, 1, range));
    }

    @Override
    public Complex log(double[] damping, double[] frequency) {
      return function.apply(Complex.ofCartesian(damping[0], frequency[0]));
    }
  }
}
