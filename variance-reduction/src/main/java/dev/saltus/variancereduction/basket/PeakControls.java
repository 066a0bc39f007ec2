package dev.saltus.variancereduction.basket;

import dev.saltus.api.PricingException;
import dev.saltus.api.control.Controls;
import dev.saltus.api.control.SampleBlock;
import dev.saltus.api.pricing.Estimate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Functions of the peak of one walk. Their means are computed together, when first asked for. */
final class PeakControls implements Controls {
  /** One small change may be chance, so the step is halved at least twice. */
  private static final int MIN_REFINEMENTS = 2;

  /** Each halving doubles the work; what is then left goes into the error. */
  private static final int MAX_REFINEMENTS = 7;

  /** The rounding error of the mean of one exponential, over the root of the number of steps. */
  private static final double ROUNDING = 1e-15;

  private final IidWalk walk;
  private final List<String> names;
  private final List<PeakFunction> functions;
  private final double[] powers;
  private final double tolerance;
  private @Nullable List<Estimate> means;

  PeakControls(IidWalk walk, Map<String, PeakFunction> named, double tolerance) {
    this.walk = walk;
    this.names = List.copyOf(named.keySet());
    this.functions = List.copyOf(named.values());
    this.powers =
        functions.stream()
            .flatMapToDouble(f -> Arrays.stream(f.powers()))
            .sorted()
            .distinct()
            .toArray();
    this.tolerance = tolerance;
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public synchronized Estimate mean(int control) {
    if (means == null) {
      means = integrate();
    }
    return means.get(control);
  }

  /**
   * Halves the step until the means settle. The rule converges geometrically where the contour can
   * bend and erratically where it cannot, so the largest change counts for all, and twice.
   */
  private List<Estimate> integrate() {
    PositiveParts parts = new PositiveParts(walk, powers);
    double[] coarse = means(parts.refine());
    for (int refinement = 1; ; refinement++) {
      double[] fine = means(parts.refine());
      double change = 0;
      for (int j = 0; j < fine.length; j++) {
        change = Math.max(change, 2 * (Math.abs(fine[j] - coarse[j]) - rounding(j, fine[j])));
      }
      if (!Double.isFinite(change)) {
        throw new PricingException(
            "the model's transform is not finite on the contour; check its exponent, strip and cone");
      }
      if ((refinement >= MIN_REFINEMENTS && change <= tolerance) || refinement == MAX_REFINEMENTS) {
        double error = change + walk.bias();
        return IntStream.range(0, fine.length)
            .mapToObj(j -> Estimate.of(fine[j], error + rounding(j, fine[j])))
            .toList();
      }
      coarse = fine;
    }
  }

  private double rounding(int control, double mean) {
    double size = functions.get(control).magnification() + 100 * (1 + Math.abs(mean));
    return ROUNDING * Math.sqrt(walk.steps()) * size;
  }

  private double[] means(double[][] parts) {
    return functions.stream()
        .mapToDouble(function -> function.mean(power -> parts[Arrays.binarySearch(powers, power)]))
        .toArray();
  }

  @Override
  public Evaluator evaluator(List<Integer> chosen) {
    List<PeakFunction> kept = chosen.stream().map(functions::get).toList();
    BiConsumer<SampleBlock, double[]> finder = walk.peaks();
    return (block, out) -> {
      if (kept.isEmpty()) {
        return;
      }
      // The last output holds the peaks until its own turn comes.
      double[] peaks = out[kept.size() - 1];
      Arrays.fill(peaks, 0, block.count(), 0);
      finder.accept(block, peaks);
      for (int j = 0; j < kept.size(); j++) {
        PeakFunction function = kept.get(j);
        for (int i = 0; i < block.count(); i++) {
          out[j][i] = function.at(peaks[i]);
        }
      }
    };
  }

  @Override
  public double cost(List<Integer> chosen) {
    return chosen.isEmpty() ? 0 : walk.cost() + 2 * UnitCosts.EXP * chosen.size();
  }

  @Override
  public double setupCost() {
    return walk.setupCost()
        + PositiveParts.cost(walk.steps(), powers.length)
        + (MIN_REFINEMENTS + 2) * powers.length * SpitzerIdentity.cost(walk.steps());
  }
}
