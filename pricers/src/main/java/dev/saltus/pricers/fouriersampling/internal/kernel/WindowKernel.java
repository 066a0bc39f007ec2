package dev.saltus.pricers.fouriersampling.internal.kernel;

import dev.saltus.api.Range;
import dev.saltus.api.payoff.PayoffTransform.Condition;
import dev.saltus.api.payoff.PayoffTransform.Kernel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/**
 * The product of one {@link PayoffWindow} for each of several dates. The coordinates are the first
 * log-price and then the increments, which are independent; the window on date k then has the
 * argument z_k − z_{k+1}, and the last one z_k.
 *
 * @param windows in the order of the dates
 * @param region where the damping may lie
 */
public record WindowKernel(List<PayoffWindow> windows, List<Condition> region) implements Kernel {
  public static WindowKernel of(List<PayoffWindow> windows) {
    List<Condition> region = new ArrayList<>();
    for (int k = 0; k < windows.size(); k++) {
      List<Double> weights = new ArrayList<>(Collections.nCopies(windows.size(), 0.0));
      weights.set(k, 1.0);
      if (k + 1 < windows.size()) {
        weights.set(k + 1, -1.0);
      }
      region.add(new Condition(weights, windows.get(k).damping()));
    }
    return new WindowKernel(List.copyOf(windows), region);
  }

  /** Returns one window's formula in another range, where it differs by the residues passed. */
  public static WindowKernel continued(PayoffWindow window, Range damping) {
    return new WindowKernel(List.of(window), List.of(Condition.on(0, 1, damping)));
  }

  @Override
  public Complex log(double[] damping, double[] frequency) {
    int last = windows.size() - 1;
    Complex total = windows.get(last).log(damping[last], frequency[last]);
    for (int k = 0; k < last; k++) {
      total =
          total.add(
              windows.get(k).log(damping[k] - damping[k + 1], frequency[k] - frequency[k + 1]));
    }
    return total;
  }
}
