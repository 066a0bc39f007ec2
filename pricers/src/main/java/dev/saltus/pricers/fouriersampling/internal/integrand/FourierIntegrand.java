package dev.saltus.pricers.fouriersampling.internal.integrand;

import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.pricers.fouriersampling.internal.density.ProductSampler;
import dev.saltus.pricers.fouriersampling.internal.integral.PriceTerm;
import dev.saltus.pricers.fouriersampling.internal.tuning.DampingTuner;
import dev.saltus.pricers.fouriersampling.internal.tuning.FourierSamplingSettings;
import dev.saltus.pricers.fouriersampling.internal.tuning.SamplingProblem;
import dev.saltus.pricers.fouriersampling.internal.tuning.TunedIntegral;
import dev.saltus.pricers.internal.sampling.Integrand;
import dev.saltus.pricers.internal.sampling.TailProbe;
import dev.saltus.pricers.internal.sampling.TailPush;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The price and its Greeks as functions of uniforms. All integrals share the same uniforms. */
public final class FourierIntegrand implements Integrand {
  public static final int BATCH = 128;

  /** A sample seldom exceeds this multiple of the one at frequency 0. */
  private static final double UNSEEN_MULTIPLE = 4;

  /** An integral below this share of the contract's scale is left out, as for a hopeless strike. */
  private static final double NEGLIGIBLE = 1e-50;

  /** Rounding is stated for at least this share, which covers what is left out many times over. */
  private static final double LEAST_MAGNITUDE = 1e-20;

  private final PriceAndGreeks outputs;
  private final List<TunedIntegral> integrals;
  private final List<PriceAndGreeks.Share> shares;
  private final double[] known;
  private final double magnitude;
  private final long seed;
  private @Nullable List<TailProbe> probes;

  /** Tunes every integral. The choices depend on the job alone, and not on its seed. */
  public FourierIntegrand(PricingRequest request, FourierSamplingSettings settings) {
    SamplingProblem problem = SamplingProblem.of(request, settings);
    this.outputs = new PriceAndGreeks(request);
    DampingTuner tuner = new DampingTuner(settings, problem.order());
    List<TunedIntegral> all = problem.integrals().stream().map(tuner::best).toList();
    double scale = request.valuation().scale();
    this.integrals = all.stream().filter(tuned -> tuned.size() > NEGLIGIBLE * scale).toList();
    this.shares =
        integrals.stream()
            .map(tuned -> outputs.share(tuned.representation().integral(), tuned.damping()))
            .toList();
    List<PriceTerm> forwards = new ArrayList<>(problem.forwards());
    all.forEach(tuned -> forwards.addAll(tuned.representation().forwards()));
    double[][] totals = new double[outputs.size()][1];
    double sizes = sampledSize() + LEAST_MAGNITUDE * scale;
    for (PriceTerm forward : forwards) {
      double before = totals[0][0];
      outputs.share(forward, new double[0]).add(new double[0], 0, totals, 0);
      sizes += Math.abs(totals[0][0] - before);
    }
    this.known = Arrays.stream(totals).mapToDouble(total -> total[0]).toArray();
    this.magnitude = sizes;
    this.seed = request.seed();
  }

  public List<TunedIntegral> integrals() {
    return integrals;
  }

  /** Returns what the forwards add to each output, which is all of it if there is no integral. */
  public double[] known() {
    return known.clone();
  }

  public double numericalError(int output, double[] means) {
    return outputs.numericalError(output, means, magnitude);
  }

  private double sampledSize() {
    return integrals.stream().mapToDouble(TunedIntegral::size).sum();
  }

  @Override
  public int dimensions() {
    return integrals.stream().mapToInt(tuned -> tuned.damping().length).max().orElse(0);
  }

  @Override
  public int outputs() {
    return outputs.size();
  }

  @Override
  public int batch() {
    return BATCH;
  }

  @Override
  public double cost() {
    return shares.stream().mapToDouble(PriceAndGreeks.Share::cost).sum();
  }

  @Override
  public double unseenSize() {
    return UNSEEN_MULTIPLE * sampledSize();
  }

  /**
   * A density's far tail can outlast the integrand's, and a sample there is 0 where all others are
   * alike.
   */
  @Override
  public List<TailProbe> probes() {
    if (probes == null) {
      probes =
          dimensions() == 0
              ? List.of()
              : List.of(
                  new TailProbe(this, newEvaluator(), new TailPush.OneStep(dimensions()), seed));
    }
    return probes;
  }

  @Override
  public Spec plan() {
    return Spec.of(FourierSamplingSettings.METHOD);
  }

  @Override
  public Evaluator newEvaluator() {
    return (uniforms, count, key, out) -> {
      for (int output = 0; output < known.length; output++) {
        Arrays.fill(out[output], 0, count, known[output]);
      }
      for (int k = 0; k < shares.size(); k++) {
        ProductSampler sampler = integrals.get(k).fit().sampler();
        double[] work = new double[sampler.dimensions()];
        double[] frequency = new double[sampler.dimensions()];
        for (int point = 0; point < count; point++) {
          double logDensity = sampler.draw(uniforms, point, work, frequency);
          shares.get(k).add(frequency, logDensity, out, point);
        }
      }
    };
  }
}
