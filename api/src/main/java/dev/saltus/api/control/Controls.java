package dev.saltus.api.control;

import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Increments;
import java.util.List;

/**
 * The control variates of one basket for one valuation, numbered from 0. Shared between threads.
 * Offer none whose variance is infinite: {@link Increments#hasMoment} tells.
 */
public interface Controls {
  /** Returns a name for each control. */
  List<String> names();

  /** Returns a control's exact mean, with a bound on its numerical error. */
  Estimate mean(int control);

  /** Returns an evaluator, for one thread, of the given controls alone, in increasing order. */
  Evaluator evaluator(List<Integer> controls);

  /** Returns the work for one path to evaluate these controls, where one table step is 1. */
  double cost(List<Integer> controls);

  /** Returns the work to compute all the means, in the same unit. */
  default double setupCost() {
    return 0;
  }

  /** Returns how many uniforms for each path these controls need beyond the path's own. */
  default int extraDimensions(List<Integer> controls) {
    return 0;
  }

  /** Computes controls on blocks of paths. It may keep working space. */
  @FunctionalInterface
  interface Evaluator {
    /** Writes the j-th chosen control of path i to {@code out[j][i]}. */
    void evaluate(SampleBlock block, double[][] out);
  }
}
