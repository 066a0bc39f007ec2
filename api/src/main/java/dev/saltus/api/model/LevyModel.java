package dev.saltus.api.model;

import dev.saltus.api.Checks;
import dev.saltus.api.Experimental;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * A Lévy process {@code drift() t + X(t)}, given by its exponent: E[exp(iuX(t))] = exp(t ψ(u)),
 * with t in years. Only {@link #exponent} and {@link #strip} are required. Every method but {@link
 * #drift} describes X.
 */
public interface LevyModel extends AdditiveModel {
  /**
   * Returns ψ(u), for −Im u in the strip or u in the cone. It must be continuous there, with ψ(0) =
   * 0: mind the branch of every log and power.
   */
  Complex exponent(Complex u);

  /** Returns where X has exponential moments. */
  Strip strip();

  /** Returns κ(z) = ψ(−iz) = log E[exp(zX(1))], for Re z in the strip. */
  default Complex logMgf(Complex z) {
    return exponent(Complex.ofCartesian(z.getImaginary(), -z.getReal()));
  }

  /** Returns κ(z) for a real z in the strip. */
  default double logMgf(double z) {
    return z == 0 ? 0 : exponent(Complex.ofCartesian(0, -z)).getReal();
  }

  /** Returns the drift a year, which the exponent leaves out. Risk-neutral pricing replaces it. */
  default double drift() {
    return 0;
  }

  /**
   * Returns an angle γ in [0, π/2] such that ψ is analytic, and its real part bounded above, where
   * u is within γ of the real axis. That holds only if the exponent leaves the drift out. A
   * Gaussian term allows π/4, a term |u|^Y allows π/(2Y), and the default of 0 declares no cone.
   *
   * <p>A cone lets contours bend, which makes short steps many times faster to invert.
   */
  default double cone() {
    return 0;
  }

  /**
   * Returns the λ for which P(X(t) = 0) = exp(−λt): the rate of jumps of a model with finite
   * activity and no diffusion, 0 if X never moves, and otherwise infinity, the default.
   */
  default double atomRate() {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Returns whether X(1) is known to be self-decomposable: |x| times its Lévy density never rises
   * as x moves away from 0, on either side. Only such a law is the base of a Sato process. Finitely
   * many jumps rule it out. The default is no, unless X never moves.
   */
  default boolean isSelfDecomposable() {
    return atomRate() == 0;
  }

  /** Returns the cumulants of X(1), if they have a closed form; otherwise Saltus derives them. */
  default Optional<Cumulants> cumulants() {
    return Optional.empty();
  }

  /** Returns the density of X(time), if it has a closed form. */
  default Optional<Density> density(double time) {
    return Optional.empty();
  }

  /** Returns X as Brownian motions on random clocks, if it is known to be so. */
  @Experimental
  default Optional<Decomposition<Subordination>> subordination() {
    return Optional.empty();
  }

  /** Returns X as a diffusion with finitely many jumps, if it is one. */
  @Experimental
  default Optional<Decomposition<PoissonJumps>> poissonJumps() {
    return Optional.empty();
  }

  /** Returns X as its mean, a diffusion and tempered stable jumps, if it is so. */
  @Experimental
  default Optional<Decomposition<TemperedStable>> temperedStable() {
    return Optional.empty();
  }

  /**
   * Says in the model's own terms why an asset has no forward. Saltus calls it when the strip does
   * not hold {@code loading}, and refuses the job in general terms if it returns.
   *
   * @param loading the multiple of X by which the asset's log-price moves; 1 for a single asset
   * @throws dev.saltus.api.InvalidInputException naming the parameter at fault, if E[exp(loading
   *     X)] is infinite
   */
  default void checkForward(double loading) {}

  @Override
  default StepLaw increment(double from, double to) {
    return new StepLaw(this, to - from);
  }

  @Override
  default AdditiveModel underMeasure(Measure measure, double carry) {
    return measure.apply(this, carry);
  }

  @Override
  default CharacteristicFunction logReturn(double time) {
    return new StepLaw(this, time);
  }

  /**
   * Returns the process that does in {@code horizon} years what this one does in one: ψ / horizon.
   * Parameters fitted to daily returns have a horizon of 1/250.
   */
  default LevyModel withHorizon(double horizon) {
    return horizon == 1 ? this : new RestatedModel(this, Checks.positive("horizon", horizon), 0);
  }

  /** Returns the same process with {@code extra} a year added to its {@link #drift}. */
  default LevyModel withDrift(double extra) {
    return extra == 0 ? this : new RestatedModel(this, 1, Checks.finite("drift", extra));
  }

  /** Returns the Esscher transform: κ(θ + z) − κ(θ), for θ inside the strip. */
  default LevyModel tilted(double theta) {
    Checks.require(strip().contains(theta), "theta", theta, "lie inside the model's strip");
    return theta == 0 ? this : new TiltedModel(this, theta, logMgf(theta));
  }
}
