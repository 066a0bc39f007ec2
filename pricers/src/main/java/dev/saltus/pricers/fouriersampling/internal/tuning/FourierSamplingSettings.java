package dev.saltus.pricers.fouriersampling.internal.tuning;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.pricers.fouriersampling.internal.terms.Representation.Form;
import dev.saltus.pricers.internal.sampling.SamplingGoal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The method's own keys. Whatever a job leaves out is tuned.
 *
 * @param tabulated whether the sampler follows the integrand's modulus, or is an exponential power
 * @param replicated whether the points are quasi-Monte Carlo ones, as Sobol's are
 * @param form which side of the option is integrated
 * @param damping R, with one entry for all dimensions or one for each; empty to tune it
 * @param alpha the exponential power's α, likewise
 * @param theta its θ, likewise
 */
public record FourierSamplingSettings(
    boolean tabulated,
    boolean replicated,
    Optional<Form> form,
    List<Double> damping,
    List<Double> alpha,
    List<Double> theta) {
  public static final String METHOD = "fourier-sampling";
  public static final String TABULATED = "tabulated";
  public static final String EXPONENTIAL_POWER = "exponential-power";
  private static final String LAPLACE = "laplace";

  public static final Parameter<String> DENSITY =
      Parameter.choice(
              "density",
              List.of(TABULATED, EXPONENTIAL_POWER, LAPLACE),
              "of the frequencies; tabulated unless alpha or theta is given")
          .orAuto();
  public static final Parameter<String> FORM =
      Parameter.choice(
              "form",
              Arrays.stream(Form.values()).map(Form::word).toList(),
              "what is integrated: the option, its opposite, or the lesser of price and strike")
          .orAuto();
  public static final Parameter<List<Double>> DAMPING =
      Parameter.numbers("damping", Range.any(), "R: one number, or one for each dimension")
          .orAuto();
  public static final Parameter<List<Double>> ALPHA =
      Parameter.numbers("alpha", Range.closed(0.1, 4), "the power in exp(-|u|^alpha / theta)")
          .orAuto();
  public static final Parameter<List<Double>> THETA =
      Parameter.numbers("theta", Range.positive(), "the scale in exp(-|u|^alpha / theta)").orAuto();

  public static FourierSamplingSettings of(Arguments arguments) {
    List<Double> alpha = numbers(arguments, ALPHA);
    List<Double> theta = numbers(arguments, THETA);
    boolean shaped = !alpha.isEmpty() || !theta.isEmpty();
    String sampler = arguments.find(DENSITY).orElse(shaped ? EXPONENTIAL_POWER : TABULATED);
    Checks.require(
        !shaped || !sampler.equals(TABULATED),
        DENSITY.name(),
        sampler,
        "be exponential-power or laplace when alpha or theta is given");
    Checks.require(
        alpha.isEmpty() || !sampler.equals(LAPLACE),
        ALPHA.name(),
        alpha,
        "be left out for laplace, where it is 1");
    return new FourierSamplingSettings(
        sampler.equals(TABULATED),
        arguments.get(SamplingGoal.SOURCE).instance().replicates() > 1,
        arguments.find(FORM).map(word -> Form.valueOf(word.toUpperCase(Locale.ROOT))),
        numbers(arguments, DAMPING),
        sampler.equals(LAPLACE) ? List.of(1.0) : alpha,
        theta);
  }

  private static List<Double> numbers(Arguments arguments, Parameter<List<Double>> key) {
    Optional<List<Double>> given = arguments.find(key);
    given.ifPresent(list -> Checks.require(!list.isEmpty(), key.name(), list, "not be empty"));
    return given.orElse(List.of());
  }

  /** Returns whether no key speaks of a particular integral. */
  boolean areAllOpen() {
    return tabulated && form.isEmpty() && damping.isEmpty();
  }

  /** Returns one number for each dimension, or nothing if the key is to be tuned. */
  static Optional<double[]> spread(Parameter<?> key, List<Double> given, int dimensions) {
    if (given.isEmpty()) {
      return Optional.empty();
    }
    Checks.require(
        given.size() == 1 || given.size() == dimensions,
        key.name(),
        given.size() + " numbers",
        dimensions == 1 ? "be one number" : "be one number or " + dimensions + ", one a dimension");
    return Optional.of(
        IntStream.range(0, dimensions).mapToDouble(j -> given.get(j % given.size())).toArray());
  }
}
