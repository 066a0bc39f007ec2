package dev.saltus.models;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.Decomposition;
import dev.saltus.api.model.Density;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Strip;
import dev.saltus.api.model.Subordination;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.numerics.special.ComplexMath;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * The Meixner process: κ(z) = 2δ log(cos(β/2) / cos((αz + β)/2)), for |α Re z + β| &lt; π. Away
 * from the origin the cosine is split as exp(−iw)(1 + exp(2iw))/2 with Im w ≥ 0, which keeps its
 * log continuous.
 *
 * @param alpha α, the scale, above 0; below π − β for a forward to exist
 * @param beta β, between −π and π
 * @param delta δ, a year, above 0
 * @param mu the drift a year
 */
public record Meixner(double alpha, double beta, double delta, double mu) implements LevyModel {
  /** Within this size of αz/2 the ratio of cosines is close to 1, and its log needs log1p. */
  private static final double NEAR_ORIGIN = 0.5;

  /** Beyond this Im w, exp(2iw) is below the rounding of 1. */
  private static final double ECHO_REACH = 20;

  private static final Parameter<Double> ALPHA =
      Parameter.number("alpha", Range.positive(), "scale of the jumps").typically(0.1, 0.6);
  private static final Parameter<Double> BETA =
      Parameter.number("beta", Range.open(-Math.PI, Math.PI), "asymmetry").typically(-2, 0.2);
  private static final Parameter<Double> DELTA =
      Parameter.number("delta", Range.positive(), "activity of jumps").typically(0.2, 3);

  /** Checks the parameters. */
  public Meixner {
    ALPHA.check(alpha);
    BETA.check(beta);
    DELTA.check(delta);
    Hyperbolic.MU.check(mu);
  }

  /** Creates the model without a drift. */
  public Meixner(double alpha, double beta, double delta) {
    this(alpha, beta, delta, 0);
  }

  @Override
  public Complex exponent(Complex u) {
    Complex near = ComplexMath.limited(u, 1e270);
    double re = -alpha * near.getImaginary() / 2;
    double im = alpha * near.getReal() / 2;
    Complex log = Math.abs(re) + Math.abs(im) < NEAR_ORIGIN ? nearOrigin(re, im) : farOut(re, im);
    return log.multiply(-2 * delta);
  }

  /** With h = αz/2, the ratio of cosines is 1 − 2 sin²(h/2) − tan(β/2) sin h. */
  private Complex nearOrigin(double re, double im) {
    Complex half = Complex.ofCartesian(re / 2, im / 2);
    Complex sine = half.sin();
    Complex change = half.cos().multiply(Math.tan(beta / 2)).add(sine).multiply(sine).multiply(-2);
    return ComplexMath.log1p(change.getReal(), change.getImaginary());
  }

  private Complex farOut(double re, double im) {
    double angle = re + beta / 2;
    double height = Math.abs(im);
    Complex log = Complex.ofCartesian(height - Math.log(2 * Math.cos(beta / 2)), -angle);
    if (height < ECHO_REACH) {
      Complex echo = ComplexMath.exp(-2 * height, 2 * angle);
      log = log.add(ComplexMath.log1p(echo.getReal(), echo.getImaginary()));
    }
    return im < 0 ? log.conj() : log;
  }

  @Override
  public Strip strip() {
    return new Strip((-Math.PI - beta) / alpha, (Math.PI - beta) / alpha);
  }

  @Override
  public double drift() {
    return mu;
  }

  @Override
  public boolean isSelfDecomposable() {
    return true;
  }

  @Override
  public double cone() {
    return Math.PI / 2;
  }

  @Override
  public Optional<Cumulants> cumulants() {
    double skew = Math.tan(beta / 2);
    double variance = delta * alpha * alpha * (1 + skew * skew) / 2;
    return Optional.of(
        new Cumulants(
            delta * alpha * skew,
            variance,
            variance * alpha * skew,
            variance * alpha * alpha * (1 + 3 * skew * skew) / 2));
  }

  @Override
  public Optional<Density> density(double time) {
    return Densities.meixner(alpha, beta, delta * time);
  }

  @Override
  public Optional<Decomposition<Subordination>> subordination() {
    return Optional.of(Decomposition.of(BrownianClock.subordination(this, beta / alpha)));
  }

  @Override
  public void checkForward(double loading) {
    double bound = (Math.copySign(Math.PI, loading) - beta) / loading;
    ModelChecks.forwardNeeds(this, loading, ALPHA, alpha, "be below " + Checks.text(bound));
  }

  @Override
  public LevyModel tilted(double theta) {
    ModelChecks.checkTilt(this, theta);
    return new Meixner(alpha, beta + alpha * theta, delta, mu);
  }

  static final class ModelFactory extends Factory<Model> {
    ModelFactory() {
      super(Model.class, "meixner", "Meixner process", ALPHA, BETA, DELTA, Hyperbolic.MU);
    }

    @Override
    public Model create(Arguments arguments) {
      return new Meixner(
          arguments.get(ALPHA),
          arguments.get(BETA),
          arguments.get(DELTA),
          arguments.get(Hyperbolic.MU));
    }
  }
}
