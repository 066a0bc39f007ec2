package dev.saltus.assembly;

import dev.saltus.api.Checks;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.internal.binding.ComponentReader;
import dev.saltus.formats.document.DocumentWriter;
import org.jspecify.annotations.Nullable;

/**
 * How to price: a method's type with its keys, as under {@code method} in a job file. The keys are
 * checked when a job is priced. Immutable.
 */
public final class Method {
  static final String TOLERANCE = "tolerance";
  static final String PATHS = "paths";
  static final String MAX_SECONDS = "maxSeconds";

  private final Spec spec;

  private Method(Spec spec) {
    this.spec = spec;
  }

  /** Returns the method that takes the fastest of those that support a job. */
  public static Method auto() {
    return of(Spec.of(ComponentReader.AUTO));
  }

  /** Returns simulation, with whatever variance reduction pays. */
  public static Method monteCarlo() {
    return of(Spec.of("monte-carlo"));
  }

  /** Returns simulation on random numbers, with no variance reduction. */
  public static Method plainMonteCarlo() {
    return monteCarlo().with("source", "random").with("controls", "none").with("smoothing", "none");
  }

  /** Returns deterministic transform pricing. */
  public static Method fourier() {
    return of(Spec.of("fourier"));
  }

  /** Returns sampling in the frequency domain. */
  public static Method fourierSampling() {
    return of(Spec.of("fourier-sampling"));
  }

  /** Returns any method, such as a plugin's, or the one that {@link Result#method} reports. */
  public static Method of(Spec spec) {
    return new Method(spec);
  }

  /** Returns a copy that stops at this standard error, or absolute error if it does not sample. */
  public Method withTolerance(double tolerance) {
    return of(spec.without(PATHS).with(TOLERANCE, Checks.positive(TOLERANCE, tolerance)));
  }

  /** Returns a copy with a fixed sample size, in place of a tolerance. */
  public Method withPaths(long paths) {
    Checks.require(paths > 0, PATHS, paths, "be above 0");
    return of(spec.without(TOLERANCE).with(PATHS, paths));
  }

  /** Returns a copy that stops after this many seconds, with the estimate so far. */
  public Method withMaxSeconds(double seconds) {
    return with(MAX_SECONDS, Checks.positive(MAX_SECONDS, seconds));
  }

  /** Returns a copy with any other key set, to a value that a {@link Spec} can hold. */
  public Method with(String key, Object value) {
    return of(spec.with(key, value));
  }

  /** Returns the type and the keys. */
  public Spec spec() {
    return spec;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Method method && spec.equals(method.spec);
  }

  @Override
  public int hashCode() {
    return spec.hashCode();
  }

  @Override
  public String toString() {
    return DocumentWriter.inline(spec);
  }
}
