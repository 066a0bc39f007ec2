package dev.saltus.models;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.Decomposition;
import dev.saltus.api.model.Density;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.PoissonJumps;
import dev.saltus.api.model.Strip;
import dev.saltus.api.model.Subordination;
import dev.saltus.api.model.TemperedStable;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The tempered stable model of Carr, Geman, Madan and Yor, with an optional diffusion. Jumps have
 * the Lévy density C exp(−Mx)/x^(1+Y) above 0 and C exp(−G|x|)/|x|^(1+Y) below, so that
 *
 * <pre>κ(z) = CΓ(−Y)[(M − z)^Y − M^Y + (G + z)^Y − G^Y] + σ²z²/2</pre>
 *
 * for −G &lt; Re z &lt; M, with its limits at Y = 0 (variance gamma) and Y = 1. Below Y = 0 jumps
 * are finitely many, and without a diffusion the law has an atom.
 */
public final class Cgmy implements LevyModel {
  private static final Parameter<Double> C =
      Parameter.number("C", Range.positive(), "activity of jumps").typically(0.05, 3);
  private static final Parameter<Double> G =
      Parameter.number("G", Range.positive(), "decay of downward jumps").typically(1.5, 15);
  private static final Parameter<Double> M =
      Parameter.number("M", Range.positive(), "decay of upward jumps").typically(5, 40);
  private static final Parameter<Double> Y =
      Parameter.number("Y", Range.below(2), "fine structure: how fast small jumps multiply")
          .typically(0.1, 1.4);
  private static final Parameter<Double> SIGMA = Diffusion.SIGMA.withDefault(0.0);

  private final double c;
  private final double g;
  private final double m;
  private final double y;
  private final double sigma;
  private final CgmyJumps jumps;

  /**
   * Creates the model.
   *
   * @param c C, a year, above 0
   * @param g G, above 0
   * @param m M, above 0; above 1 for a forward to exist
   * @param y Y, below 2
   * @param sigma the volatility a year of the diffusion, at least 0
   */
  public Cgmy(double c, double g, double m, double y, double sigma) {
    this.c = C.check(c);
    this.g = G.check(g);
    this.m = M.check(m);
    this.y = Y.check(y);
    this.sigma = SIGMA.check(sigma);
    this.jumps = new CgmyJumps(c, g, m, y);
    Checks.require(jumps.isFinite(), Y.name(), y, "leave C Gamma(-Y) (G^Y + M^Y) below 1e308");
  }

  /** Creates the model without a diffusion. */
  public Cgmy(double c, double g, double m, double y) {
    this(c, g, m, y, 0);
  }

  /** Returns C, the activity of jumps. */
  public double c() {
    return c;
  }

  /** Returns G, the decay of downward jumps. */
  public double g() {
    return g;
  }

  /** Returns M, the decay of upward jumps. */
  public double m() {
    return m;
  }

  /** Returns Y, the fine structure. */
  public double y() {
    return y;
  }

  /** Returns the volatility of the diffusion. */
  public double sigma() {
    return sigma;
  }

  @Override
  public Complex exponent(Complex u) {
    return Diffusion.exponent(sigma, u, jumps.exponent(u));
  }

  @Override
  public Strip strip() {
    return new Strip(-g, m);
  }

  @Override
  public boolean isSelfDecomposable() {
    return y >= 0;
  }

  @Override
  public double cone() {
    return Diffusion.cone(sigma, Math.PI / (2 * Math.max(1, Math.abs(y))));
  }

  @Override
  public double atomRate() {
    return Diffusion.atomRate(sigma, jumps.rate());
  }

  @Override
  public Optional<Cumulants> cumulants() {
    return Diffusion.cumulants(sigma, jumps.cumulants());
  }

  @Override
  public Optional<Density> density(double time) {
    return y == 0 && sigma == 0 ? Densities.varianceGamma(c * time, g, m) : Optional.empty();
  }

  @Override
  public Optional<Decomposition<Subordination>> subordination() {
    // Below Y = −1 the Lévy density vanishes at 0, which no mixture of centred normals does.
    if (y < -1) {
      return Optional.empty();
    }
    return Diffusion.decomposition(
        sigma, List.of(BrownianClock.subordination(new Cgmy(c, g, m, y), (g - m) / 2)));
  }

  @Override
  public Optional<Decomposition<PoissonJumps>> poissonJumps() {
    return y < 0 ? Diffusion.decomposition(sigma, jumps.poissonJumps()) : Optional.empty();
  }

  @Override
  public Optional<Decomposition<TemperedStable>> temperedStable() {
    return Optional.of(
        new Decomposition<>(
            jumps.cumulants().mean(),
            sigma * sigma,
            List.of(new TemperedStable(c, m, y, true), new TemperedStable(c, g, y, false))));
  }

  @Override
  public void checkForward(double loading) {
    ModelChecks.forwardNeedsAbove(
        this, loading, loading > 0 ? M : G, loading > 0 ? m : g, Math.abs(loading));
  }

  @Override
  public LevyModel tilted(double theta) {
    ModelChecks.checkTilt(this, theta);
    return Diffusion.tilted(sigma, theta, new Cgmy(c, g + theta, m - theta, y, sigma));
  }

  private List<Double> parameters() {
    return List.of(c, g, m, y, sigma);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cgmy that && parameters().equals(that.parameters());
  }

  @Override
  public int hashCode() {
    return parameters().hashCode();
  }

  @Override
  public String toString() {
    return "Cgmy[c=" + c + ", g=" + g + ", m=" + m + ", y=" + y + ", sigma=" + sigma + "]";
  }

  static final class ModelFactory extends Factory<Model> {
    ModelFactory() {
      super(
          Model.class,
          "cgmy",
          "Tempered stable jumps, with an optional diffusion",
          C,
          G,
          M,
          Y,
          SIGMA);
    }

    @Override
    public Model create(Arguments arguments) {
      return new Cgmy(
          arguments.get(C),
          arguments.get(G),
          arguments.get(M),
          arguments.get(Y),
          arguments.get(SIGMA));
    }
  }
}
