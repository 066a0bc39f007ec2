package dev.saltus.calibration.factor;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.PricingException;
import dev.saltus.api.Range;
import dev.saltus.api.model.Cumulants;
import dev.saltus.api.plugin.Spec;
import dev.saltus.calibration.internal.Attempt;
import dev.saltus.calibration.internal.DampedNewton;
import dev.saltus.calibration.internal.ModelSmile;
import dev.saltus.calibration.internal.Objective;
import dev.saltus.calibration.internal.TrialPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;

/**
 * A {@code factor} model fitted to margins and correlations.
 *
 * @param model in job syntax: each asset's own factor, in order, and then the common ones
 * @param target the correlations that were asked for
 * @param correlations those of the model itself
 * @param warnings sentences for the user
 */
public record FactorFit(
    Spec model,
    int commonFactors,
    Correlations target,
    Correlations correlations,
    List<MarginError> errors,
    List<String> warnings) {
  /** How near its target each correlation is brought, unless the number of factors is given. */
  public static final double TOLERANCE = 0.01;

  /**
   * The common law starts from the margins that load most on it: this many, or one in a large
   * basket.
   */
  private static final int MOST_STARTS = 3;

  /** A miss of one volatility point is wider than most spreads, and gets a warning. */
  private static final double LARGE_VOLATILITY_ERROR = 0.01;

  private static final DampedNewton DESCENT = DampedNewton.approximate(150, 1e-4, 1e-12);

  /** Copies the lists. */
  public FactorFit {
    errors = List.copyOf(errors);
    warnings = List.copyOf(warnings);
  }

  /**
   * Fits the model with the fewest common factors that meet the {@link #TOLERANCE}.
   *
   * @throws InvalidInputException if a margin is no Lévy model with a finite variance
   */
  public static FactorFit of(List<Margin> margins, Correlations target) {
    return fit(margins, target, FactorAnalysis.fewest(target, TOLERANCE));
  }

  /** Fits the model with so many common factors, from 1 to the number of assets. */
  public static FactorFit of(List<Margin> margins, Correlations target, int commonFactors) {
    Range.closed(1, target.size()).check("factors", commonFactors);
    return fit(margins, target, FactorAnalysis.loadings(target, commonFactors));
  }

  private record Solution(ConvolutionConditions problem, TrialPoint trial) {}

  private static FactorFit fit(List<Margin> margins, Correlations target, RealMatrix standardised) {
    Checks.require(
        margins.size() == target.size(),
        "margins",
        margins.size(),
        "number " + target.size() + ", as the correlations do");
    List<FactorSpace> parts = margins.stream().map(FactorSpace::new).toList();
    Solution best =
        IntStream.range(0, parts.size())
            .boxed()
            .sorted(Comparator.comparingDouble(j -> -Math.abs(standardised.getEntry(j, 0))))
            .limit(parts.size() > 2 * MOST_STARTS ? 1 : MOST_STARTS)
            .map(j -> solve(new ConvolutionConditions(parts, parts.get(j), standardised)))
            .min(Comparator.comparing(Solution::trial, TrialPoint.BY_LOSS))
            .orElseThrow();
    List<FactorSum> sums = best.problem().sums(best.trial().point());
    List<MarginError> errors =
        IntStream.range(0, parts.size())
            .mapToObj(j -> error(margins.get(j).name(), parts.get(j).target(), sums.get(j)))
            .toList();
    Correlations own = FactorAnalysis.implied(standardised);
    return new FactorFit(
        spec(best, parts, sums),
        standardised.getColumnDimension(),
        target,
        own,
        errors,
        warnings(own.distance(target), errors));
  }

  private static Solution solve(ConvolutionConditions problem) {
    Objective objective = Objective.ofResiduals(problem::residuals);
    TrialPoint start =
        objective
            .at(problem.start())
            .orElseThrow(
                () ->
                    new PricingException(
                        "no factors can be fitted to these margins: "
                            + objective.refusal(problem.start())));
    return new Solution(problem, DESCENT.from(objective, start).trial());
  }

  /** Each asset's own factor gets the drift that restores the margin's mean. */
  private static Spec spec(Solution solution, List<FactorSpace> parts, List<FactorSum> sums) {
    double[] point = solution.trial().point();
    int assets = parts.size();
    List<Spec> factors = new ArrayList<>();
    List<double[]> loadings = new ArrayList<>();
    for (int j = 0; j < assets; j++) {
      FactorSum sum = sums.get(j);
      factors.add(
          solution
              .problem()
              .spec(point, j, parts.get(j).target().cumulants().mean() - sum.yearly().mean()));
      double[] own = new double[assets];
      own[j] = 1;
      loadings.add(
          DoubleStream.concat(Arrays.stream(own), Arrays.stream(sum.loadings())).toArray());
    }
    factors.addAll(
        Collections.nCopies(
            sums.get(0).loadings().length, solution.problem().spec(point, assets, 0)));
    return Spec.of("factor").with("factors", factors).with("loadings", loadings);
  }

  private static MarginError error(String name, FactorSpace.Law margin, FactorSum sum) {
    Cumulants wanted = margin.cumulants();
    Cumulants got = sum.yearly();
    double deviation = Math.sqrt(wanted.variance() * MarginError.MATURITY);
    double[] strikes =
        IntStream.rangeClosed(-8, 8).mapToDouble(k -> Math.exp(k * deviation / 4)).toArray();
    Optional<Double> rmse =
        Attempt.of(
            () -> {
              double[] first =
                  new ModelSmile(margin.model(), MarginError.MATURITY, 1, strikes).volatilities();
              double[] second =
                  new ModelSmile(sum.model(), MarginError.MATURITY, 1, strikes).volatilities();
              return MathArrays.distance(first, second) / Math.sqrt(strikes.length);
            });
    // The error in the mean is 0 by the drift that the asset's own factor is saved with.
    return new MarginError(
        name,
        wanted,
        new Cumulants(
            0,
            got.variance() - wanted.variance(),
            got.third() - wanted.third(),
            got.fourth() - wanted.fourth()),
        rmse.map(OptionalDouble::of).orElse(OptionalDouble.empty()));
  }

  private static List<String> warnings(double correlationError, List<MarginError> errors) {
    List<String> warnings = new ArrayList<>();
    if (correlationError > TOLERANCE) {
      warnings.add(
          "The model's correlations miss their targets by up to "
              + Checks.rounded(correlationError)
              + "; more common factors come closer.");
    }
    for (MarginError error : errors) {
      if (error.volatilityRmse().isEmpty()) {
        warnings.add(
            error.name()
                + " has no forward under its margin or under the factor model, so its options cannot be priced.");
      } else if (error.volatilityRmse().getAsDouble() > LARGE_VOLATILITY_ERROR) {
        warnings.add(
            "The factor model misses the implied volatilities of the margin of "
                + error.name()
                + " by "
                + Checks.rounded(100 * error.volatilityRmse().getAsDouble())
                + " points.");
      }
    }
    return warnings;
  }
}
