package dev.saltus.inverters.internal.contour;

import dev.saltus.api.Checks;
import dev.saltus.api.PricingException;
import dev.saltus.api.inversion.Cdf;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Density;
import dev.saltus.inverters.internal.cdf.QuantileSearch;
import dev.saltus.inverters.internal.cdf.TailProbabilities;
import dev.saltus.numerics.contour.Approximation;
import dev.saltus.numerics.contour.Expectations;
import dev.saltus.numerics.law.Moments;
import java.util.Arrays;
import java.util.Optional;

/** A cdf whose every value is an integral of its own, so none depends on an earlier call. */
public final class ContourCdf implements Cdf, TailProbabilities.TailProvider {
  /** A larger error at the very tip of a spike is refused there, not charged to every x. */
  private static final double WORST_AT_SPIKE = 1e-10;

  private final CharacteristicFunction law;
  private final double tolerance;

  /** Found on first use, as a table has no need of it. Threads that race find the same value. */
  private volatile double errorBound;

  public ContourCdf(CharacteristicFunction law, double tolerance) {
    this.law = law;
    this.tolerance = tolerance;
  }

  @Override
  public double below(double x) {
    return checked(x, expectations().below(x));
  }

  @Override
  public double above(double x) {
    return checked(x, expectations().above(x));
  }

  @Override
  public double[] grid(double start, double step, int count) {
    Expectations shared = Expectations.of(law, tolerance / 4);
    double[] values = new double[count];
    Arrays.setAll(values, k -> checked(start + k * step, shared.below(start + k * step)));
    return values;
  }

  @Override
  public double density(double x) {
    if (Double.isInfinite(x)) {
      return 0;
    }
    Optional<Density> closedForm = law.density();
    if (closedForm.isPresent()) {
      return Math.exp(closedForm.get().log(x));
    }
    Approximation density = expectations().density(x);
    double allowed =
        Math.max(1e-6, tolerance) * Math.max(density.value(), 1 / Moments.of(law).width());
    if (!(density.error() <= allowed)) {
      throw tooCloseToTheSpike("density", x);
    }
    return density.value();
  }

  @Override
  public double quantile(double p) {
    return QuantileSearch.solve(tails(), Moments.of(law), p, tolerance);
  }

  @Override
  public double errorBound() {
    if (errorBound == 0) {
      errorBound = Math.max(tolerance, 3 * roundingFloor());
    }
    return errorBound;
  }

  /** Rounding is worst in the bulk of the law, where the integrand is largest. */
  private double roundingFloor() {
    Moments moments = Moments.of(law);
    double worst = Math.ulp(1.0);
    for (double offset : new double[] {-1, -0.3, -1e-3, 1e-3, 0.3, 1}) {
      worst = Math.max(worst, excessAt(moments.centre() + offset * moments.width()));
    }
    if (Math.abs(moments.centre()) < 10 * moments.width()) {
      for (double x : new double[] {-1e-30, 0, 1e-30}) {
        double error = excessAt(x);
        worst = error <= WORST_AT_SPIKE ? Math.max(worst, error) : worst;
      }
    }
    return worst;
  }

  private double excessAt(double x) {
    double error = expectations().below(x).error();
    return error > tolerance / 3 ? error : 0;
  }

  @Override
  public TailProbabilities tails() {
    return TailProbabilities.byContours(law);
  }

  private Expectations expectations() {
    boolean keepsTails = law.strip().lower() < 0 && law.strip().upper() > 0;
    return Expectations.of(law, keepsTails ? 0 : tolerance / 4, tolerance / 4);
  }

  private double checked(double x, Approximation probability) {
    if (!(probability.error() <= tolerance || probability.error() <= errorBound())) {
      throw tooCloseToTheSpike("cdf", x);
    }
    return probability.value();
  }

  private static PricingException tooCloseToTheSpike(String what, double x) {
    return new PricingException(
        "the "
            + what
            + " at "
            + Checks.text(x)
            + " from the model's drift cannot be computed to this tolerance in double precision");
  }
}
