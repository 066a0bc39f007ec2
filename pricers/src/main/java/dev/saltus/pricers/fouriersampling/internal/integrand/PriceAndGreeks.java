package dev.saltus.pricers.fouriersampling.internal.integrand;

import dev.saltus.api.PricingException;
import dev.saltus.api.market.Market;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.api.pricing.Sensitivity;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fouriersampling.internal.integral.ParsevalIntegral;
import dev.saltus.pricers.fouriersampling.internal.integral.PriceTerm;
import dev.saltus.pricers.fouriersampling.internal.tuning.FrequencyPilot;
import dev.saltus.pricers.internal.Scenarios;
import dev.saltus.pricers.internal.Stencil;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;

/**
 * The functions that one run estimates: the price, then each Greek, then a wider difference for
 * each Greek that is one.
 *
 * <p>Greeks are taken under the integral sign. The integrand is a power of each spot, so delta and
 * gamma are exact; for the rest it is differenced at the same frequency, where it is smooth.
 */
final class PriceAndGreeks {

  /** Near the fourth root of rounding, which suits a second difference. */
  private static final double STEP_SHARE = 2e-4;

  /** The relative rounding of an integrand whose logarithm is a difference of large terms. */
  private static final double ROUNDING = 1e-13;

  private record SpotGreek(int output, int asset, int order, double spot) {}

  private record Difference(int output, int row) {}

  private final List<Sensitivity> sensitivities;
  private final List<SpotGreek> spotGreeks = new ArrayList<>();
  private final List<Difference> differences = new ArrayList<>();
  private final Map<Integer, Difference> wider = new HashMap<>();
  private final List<Valuation> valuations;
  private final double[][] weights;

  PriceAndGreeks(PricingRequest request) {
    this.sensitivities = request.sensitivities();
    List<Stencil> stencils = new ArrayList<>();
    for (int output = 1; output <= sensitivities.size(); output++) {
      Sensitivity greek = sensitivities.get(output - 1);
      if (greek.kind() == Sensitivity.Kind.SPOT) {
        int asset = movedAsset(greek, request.valuation().market());
        spotGreeks.add(new SpotGreek(output, asset, greek.order(), greek.level()));
        continue;
      }
      Stencil stencil = Stencil.of(greek, request.valuation(), STEP_SHARE);
      Difference wide = new Difference(size(), stencils.size() + 1);
      differences.addAll(List.of(new Difference(output, stencils.size()), wide));
      wider.put(output, wide);
      stencils.addAll(List.of(stencil, stencil.times(2)));
    }
    Scenarios scenarios = Scenarios.of(request.valuation(), stencils);
    this.valuations = scenarios.valuations();
    this.weights = scenarios.weights();
  }

  private static int movedAsset(Sensitivity greek, Market market) {
    Market moved = greek.at(greek.level() * STEP_SHARE).market();
    return IntStream.range(0, market.assets().size())
        .filter(asset -> moved.spot(asset) != market.spot(asset))
        .findFirst()
        .orElseThrow();
  }

  int size() {
    return 1 + sensitivities.size() + wider.size();
  }

  /**
   * Returns a bound on an output's rounding and differencing.
   *
   * @param means of all outputs
   * @param magnitude the sum of the sizes of the price's terms
   */
  double numericalError(int output, double[] means, double magnitude) {
    double rounding = ROUNDING * magnitude;
    Difference wide = wider.get(output);
    if (wide != null) {
      double amplification = 2 * Arrays.stream(weights[wide.row]).map(Math::abs).sum();
      return rounding * amplification + Math.abs(means[wide.output] - means[output]) / 2;
    }
    if (output == 0) {
      return rounding;
    }
    Sensitivity greek = sensitivities.get(output - 1);
    return rounding / Math.pow(greek.level(), greek.order()) + ROUNDING * Math.abs(means[output]);
  }

  /** Returns a term's share of every output, at a damping. */
  Share share(PriceTerm term, double[] damping) {
    return new Share(term, damping);
  }

  /** One term under every valuation that the outputs need. Immutable. */
  final class Share {
    private final double[] damping;
    private final List<ParsevalIntegral> integrals;

    /**
     * For each spot's Greek, the power of that spot in each coordinate and last in the numeraire.
     */
    private final double[][] exposures;

    private Share(PriceTerm term, double[] damping) {
      this.damping = damping;
      this.integrals =
          valuations.stream().map(valuation -> new ParsevalIntegral(term, valuation)).toList();
      if (!integrals.stream().allMatch(integral -> integral.region().contains(damping))) {
        throw new PricingException(
            "the damping leaves the model's strip when a Greek's variable moves; give one further in");
      }
      this.exposures =
          spotGreeks.stream()
              .map(
                  greek ->
                      Stream.concat(term.coordinates().stream(), Stream.of(term.numeraire()))
                          .mapToDouble(level -> level.exposure(greek.asset))
                          .toArray())
              .toArray(double[][]::new);
    }

    double cost() {
      return integrals.get(0).cost() * integrals.size();
    }

    /** Adds the integrand over the density to {@code out[output][point]}. */
    void add(double[] frequency, double logDensity, double[][] out, int point) {
      for (int scenario = 0; scenario < integrals.size(); scenario++) {
        ParsevalIntegral integral = integrals.get(scenario);
        Complex log = integral.log(damping, frequency);
        double value = integral.factor() * FrequencyPilot.realPart(log, logDensity);
        for (int k = 0; k < differences.size(); k++) {
          Difference difference = differences.get(k);
          out[difference.output][point] += weights[difference.row][scenario] * value;
        }
        if (scenario == 0) {
          out[0][point] += value;
          if (value != 0 && exposures.length > 0) {
            addSpotGreeks(value, value * Math.tan(log.getImaginary()), frequency, out, point);
          }
        }
      }
    }

    /** An integrand f that goes with S^p has the derivatives fp / S and fp(p − 1) / S². */
    private void addSpotGreeks(
        double re, double im, double[] frequency, double[][] out, int point) {
      for (int k = 0; k < exposures.length; k++) {
        SpotGreek greek = spotGreeks.get(k);
        double powerRe = exposures[k][damping.length];
        double powerIm = 0;
        for (int j = 0; j < damping.length; j++) {
          powerRe += exposures[k][j] * damping[j];
          powerIm += exposures[k][j] * frequency[j];
        }
        double firstRe = (re * powerRe - im * powerIm) / greek.spot;
        double firstIm = (re * powerIm + im * powerRe) / greek.spot;
        out[greek.output][point] +=
            greek.order == 1 ? firstRe : (firstRe * (powerRe - 1) - firstIm * powerIm) / greek.spot;
      }
    }
  }
}
