package dev.saltus.benchmarks.validation;

import dev.saltus.api.plugin.Spec;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;

/**
 * A Lévy model, written again from its textbook form. It shares no code with Saltus's own.
 *
 * @param kappa log E[exp(zX(1))] for a real z
 * @param mean of X(1)
 * @param variance of X(1)
 * @param mixture the law at any time, if it is a mixture of normal ones
 * @param steps exact draws, if there is a simple way to make them
 */
record ReferenceProcess(
    DoubleUnaryOperator kappa,
    double mean,
    double variance,
    Optional<DoubleFunction<ConditionalNormal>> mixture,
    Optional<Steps> steps) {

  /** Makes the draws of X over one length of time. */
  interface Steps {
    DoubleSupplier over(double time, SplittableRandom random);
  }

  /** Returns the process, if it is known here and priced with a mean-correcting drift. */
  static Optional<ReferenceProcess> of(Spec model) {
    if (DrawnTerms.has(model, "measure") && !model.type().equals("black-scholes")) {
      return Optional.empty();
    }
    ToDoubleFunction<String> p = key -> DrawnTerms.number(model, key, 0);
    return switch (model.type()) {
      case "black-scholes", "merton" ->
          Optional.of(
              merton(
                  p.applyAsDouble("sigma"),
                  p.applyAsDouble("lambda"),
                  p.applyAsDouble("jumpMean"),
                  p.applyAsDouble("jumpStd")));
      case "kou" ->
          Optional.of(
              kou(
                  p.applyAsDouble("sigma"),
                  p.applyAsDouble("lambda"),
                  p.applyAsDouble("pUp"),
                  p.applyAsDouble("etaUp"),
                  p.applyAsDouble("etaDown")));
      case "variance-gamma" -> Optional.of(varianceGamma(model));
      case "nig" -> Optional.of(nig(model));
      case "bilateral-gamma" ->
          Optional.of(
              gamma(p.applyAsDouble("alphaPlus"), 1 / p.applyAsDouble("lambdaPlus"))
                  .plus(gamma(p.applyAsDouble("alphaMinus"), -1 / p.applyAsDouble("lambdaMinus"))));
      case "meixner" -> Optional.of(meixner(model));
      case "cgmy" -> Optional.of(cgmy(model).plus(merton(p.applyAsDouble("sigma"), 0, 0, 0)));
      case "jump-mixture" -> Optional.of(jumpMixture(model.numbers("weights")));
      case "sum" ->
          DrawnTerms.changesWithTime(model) ? Optional.empty() : ReferencePeriods.of(model, 0, 1);
      default -> Optional.empty();
    };
  }

  static List<double[]> loadings(Spec model) {
    return model.type().equals("factor")
        ? DrawnTerms.rows(model, "loadings")
        : List.of(new double[] {1});
  }

  /** Returns the yearly drift that gives exp(X) a mean of 1. */
  double correction() {
    return -kappa.applyAsDouble(1);
  }

  /** Returns the process of which {@code pace} years pass in one. */
  ReferenceProcess paced(double pace) {
    return new ReferenceProcess(
        z -> pace * kappa.applyAsDouble(z),
        pace * mean,
        pace * variance,
        mixture.map(law -> time -> law.apply(pace * time)),
        steps.map(own -> (time, random) -> own.over(pace * time, random)));
  }

  ReferenceProcess scaled(double scale) {
    return new ReferenceProcess(
        z -> kappa.applyAsDouble(scale * z),
        scale * mean,
        scale * scale * variance,
        mixture.map(law -> time -> law.apply(time).scaled(scale)),
        steps.map(
            own ->
                (time, random) -> {
                  DoubleSupplier draws = own.over(time, random);
                  return () -> scale * draws.getAsDouble();
                }));
  }

  /**
   * Returns the sum's law as a mixture if this process is normal; two mixtures would make too many
   * parts.
   */
  private Optional<DoubleFunction<ConditionalNormal>> blurring(ReferenceProcess other) {
    return mixture
        .filter(own -> own.apply(1).parts().size() == 1)
        .flatMap(
            normal -> other.mixture.map(law -> time -> law.apply(time).blurred(variance * time)));
  }

  ReferenceProcess plus(ReferenceProcess other) {
    return new ReferenceProcess(
        z -> kappa.applyAsDouble(z) + other.kappa.applyAsDouble(z),
        mean + other.mean,
        variance + other.variance,
        blurring(other).or(() -> other.blurring(this)),
        steps.flatMap(first -> other.steps.map(second -> added(first, second))));
  }

  private static Steps added(Steps first, Steps second) {
    return (time, random) -> {
      DoubleSupplier one = first.over(time, random);
      DoubleSupplier two = second.over(time, random);
      return () -> one.getAsDouble() + two.getAsDouble();
    };
  }

  private static ReferenceProcess merton(double sigma, double lambda, double mean, double std) {
    return new ReferenceProcess(
        z -> sigma * sigma * z * z / 2 + lambda * Math.expm1(mean * z + std * std * z * z / 2),
        lambda * mean,
        sigma * sigma + lambda * (mean * mean + std * std),
        Optional.of(
            time -> ConditionalNormal.poisson(sigma * sigma * time, lambda * time, mean, std)),
        Optional.of(jumpDiffusion(sigma, lambda, random -> mean + std * random.nextGaussian())));
  }

  /** The shapes as the manual lists them. */
  private static ReferenceProcess jumpMixture(double[] weights) {
    double[] decays = {0.7, 2, 5, 12, 30, 80, 5, 8, 20, 50};
    ReferenceProcess sum = merton(Math.sqrt(weights[0]), 0, 0, 0);
    for (int i = 0; i < decays.length; i++) {
      double eta = decays[i];
      if (weights[1 + i] > 0) {
        sum = sum.plus(kou(0, weights[1 + i] * eta * eta / 2, i < 6 ? 0 : 1, eta, eta));
      }
    }
    for (int i = 0; i < 6; i++) {
      double size = Math.scalb(0.02, i);
      if (weights[11 + i] > 0) {
        sum = sum.plus(merton(0, weights[11 + i] / (size * size), -size, 0.35 * size));
      }
    }
    return sum;
  }

  private static ReferenceProcess kou(
      double sigma, double lambda, double p, double up, double down) {
    return new ReferenceProcess(
        z ->
            sigma * sigma * z * z / 2
                + lambda * (p * up / (up - z) + (1 - p) * down / (down + z) - 1),
        lambda * (p / up - (1 - p) / down),
        sigma * sigma + 2 * lambda * (p / (up * up) + (1 - p) / (down * down)),
        Optional.empty(),
        Optional.of(
            jumpDiffusion(
                sigma,
                lambda,
                random -> random.nextExponential() / (random.nextDouble() < p ? up : -down))));
  }

  private static Steps jumpDiffusion(
      double sigma, double lambda, ToDoubleFunction<SplittableRandom> jump) {
    return (time, random) ->
        () -> {
          double x = sigma * Math.sqrt(time) * random.nextGaussian();
          for (double clock = random.nextExponential();
              clock < lambda * time;
              clock += random.nextExponential()) {
            x += jump.applyAsDouble(random);
          }
          return x;
        };
  }

  /** A gamma process, which falls if its scale is negative. */
  private static ReferenceProcess gamma(double activity, double scale) {
    Steps steps =
        (time, random) -> {
          DoubleSupplier unit =
              AhrensDieterMarsagliaTsangGammaSampler.of(random::nextLong, activity * time, 1)
                  ::sample;
          return () -> scale * unit.getAsDouble();
        };
    return new ReferenceProcess(
        z -> -activity * Math.log1p(-scale * z),
        activity * scale,
        activity * scale * scale,
        Optional.empty(),
        Optional.of(steps));
  }

  private static ReferenceProcess varianceGamma(Spec model) {
    double variance = Math.pow(DrawnTerms.number(model, "sigma"), 2);
    double nu = DrawnTerms.number(model, "nu");
    double theta = DrawnTerms.number(model, "theta");
    return new ReferenceProcess(
        z -> -Math.log1p(-nu * z * (theta + variance * z / 2)) / nu,
        theta,
        variance + nu * theta * theta,
        Optional.of(
            time ->
                ConditionalNormal.onClock(
                    time,
                    time / nu,
                    x -> time / nu * (x - Math.expm1(x)),
                    time / nu,
                    theta,
                    variance)),
        Optional.of(subordinated(gamma(1 / nu, nu).steps.orElseThrow(), theta, variance)));
  }

  private static ReferenceProcess nig(Spec model) {
    double alpha = DrawnTerms.number(model, "alpha");
    double beta = DrawnTerms.number(model, "beta");
    double delta = DrawnTerms.number(model, "delta");
    double gamma = Math.sqrt(alpha * alpha - beta * beta);
    DoubleFunction<ConditionalNormal> mixture =
        time -> {
          double shape = delta * time * gamma;
          DoubleUnaryOperator logDensity = x -> -x / 2 - 2 * shape * Math.pow(Math.sinh(x / 2), 2);
          return ConditionalNormal.onClock(
              delta * time / gamma, shape, logDensity, Double.POSITIVE_INFINITY, beta, 1);
        };
    Steps clock =
        (time, random) ->
            () -> delta * time / gamma * inverseGaussian(delta * time * gamma, random);
    return new ReferenceProcess(
        z ->
            delta
                * z
                * (2 * beta + z)
                / (gamma + Math.sqrt(alpha * alpha - (beta + z) * (beta + z))),
        delta * beta / gamma,
        delta * alpha * alpha / Math.pow(gamma, 3),
        Optional.of(mixture),
        Optional.of(subordinated(clock, beta, 1)));
  }

  /** Draws with mean 1: shape × (x − 1)² / x is chi-square, and one of its two roots is taken. */
  private static double inverseGaussian(double shape, SplittableRandom random) {
    double normal = random.nextGaussian();
    double half = normal * normal / (2 * shape);
    double larger = 1 + half + Math.sqrt(half * (half + 2));
    return random.nextDouble() * (1 + larger) < 1 ? larger : 1 / larger;
  }

  private static Steps subordinated(Steps clock, double drift, double variance) {
    return (time, random) -> {
      DoubleSupplier ticks = clock.over(time, random);
      return () -> {
        double elapsed = ticks.getAsDouble();
        return drift * elapsed + Math.sqrt(variance * elapsed) * random.nextGaussian();
      };
    };
  }

  private static ReferenceProcess meixner(Spec model) {
    double alpha = DrawnTerms.number(model, "alpha");
    double beta = DrawnTerms.number(model, "beta");
    double delta = DrawnTerms.number(model, "delta");
    return new ReferenceProcess(
        z -> 2 * delta * Math.log(Math.cos(beta / 2) / Math.cos((alpha * z + beta) / 2)),
        alpha * delta * Math.tan(beta / 2),
        alpha * alpha * delta / (1 + Math.cos(beta)),
        Optional.empty(),
        Optional.empty());
  }

  /** The jumps of CGMY, for a Y that is neither 0 nor 1. */
  private static ReferenceProcess cgmy(Spec model) {
    double c = DrawnTerms.number(model, "C");
    double g = DrawnTerms.number(model, "G");
    double m = DrawnTerms.number(model, "M");
    double y = DrawnTerms.number(model, "Y");
    return new ReferenceProcess(
        z ->
            c
                * Gamma.value(-y)
                * (Math.pow(m, y) * Math.expm1(y * Math.log1p(-z / m))
                    + Math.pow(g, y) * Math.expm1(y * Math.log1p(z / g))),
        c * Gamma.value(1 - y) * (Math.pow(m, y - 1) - Math.pow(g, y - 1)),
        c * Gamma.value(2 - y) * (Math.pow(m, y - 2) + Math.pow(g, y - 2)),
        Optional.empty(),
        Optional.empty());
  }
}
