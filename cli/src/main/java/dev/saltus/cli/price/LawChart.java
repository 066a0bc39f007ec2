package dev.saltus.cli.price;

import dev.saltus.api.inversion.Cdf;
import dev.saltus.api.inversion.CdfInverter;
import dev.saltus.api.inversion.InversionRequest;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Cumulants;
import dev.saltus.api.plugin.Spec;
import dev.saltus.assembly.Job;
import dev.saltus.assembly.Saltus;
import dev.saltus.cli.report.Chart;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The density of a job's log-return to its maturity, against a normal one, on a log scale. */
final class LawChart {
  private static final int POINTS = 160;
  private static final double TOLERANCE = 1e-10;
  private static final double TAIL = 1e-5;
  private static final double MOST_DEVIATIONS = 15;
  private static final double NORMAL_QUARTILE = 0.6744897501960817;

  private LawChart() {}

  static Chart of(Saltus saltus, Job job) {
    CharacteristicFunction law = saltus.logReturn(job, 0);
    CdfInverter inverter = saltus.catalog().create(CdfInverter.class, Spec.of("auto")).instance();
    Cdf cdf = inverter.invert(InversionRequest.of(law, TOLERANCE));

    Optional<Cumulants> cumulants = law.cumulants();
    double centre = cumulants.map(Cumulants::mean).orElseGet(() -> cdf.quantile(0.5));
    double deviation =
        cumulants
            .map(known -> Math.sqrt(known.variance()))
            .orElseGet(() -> (cdf.quantile(0.75) - cdf.quantile(0.25)) / (2 * NORMAL_QUARTILE));

    // A power tail would leave no room for the body of the law.
    double reach = deviation > 0 ? MOST_DEVIATIONS * deviation : Double.POSITIVE_INFINITY;
    double low = Math.max(cdf.quantile(TAIL), centre - reach);
    double width = Math.min(cdf.quantile(1 - TAIL), centre + reach) - low;
    double[] x =
        IntStream.rangeClosed(0, POINTS).mapToDouble(k -> low + width * k / POINTS).toArray();
    double[] density = Arrays.stream(x).map(cdf::density).toArray();
    // The normal's tails would fall so far that the model's own were squeezed flat.
    double floor = TAIL / width;
    double[] normal =
        Arrays.stream(x)
            .map(at -> normalDensity(at, centre, deviation))
            .map(value -> value < floor ? Double.NaN : value)
            .toArray();

    String asset =
        job.market().assets().size() == 1 ? "" : " of " + job.market().assets().get(0).name();
    String matched = cumulants.isPresent() ? "mean and variance" : "median and spread";
    double[] shifted = Arrays.stream(x).map(at -> at + law.shift()).toArray();
    return new Chart(
            "Law of the log-return" + asset,
            "Risk-neutral, to the maturity. The normal has the same " + matched + ".")
        .axes("log-return", "density")
        .logY()
        .line("model", shifted, density)
        .dashed("normal", shifted, normal);
  }

  private static double normalDensity(double x, double mean, double deviation) {
    double z = (x - mean) / deviation;
    return Math.exp(-z * z / 2) / (deviation * Math.sqrt(2 * Math.PI));
  }
}
