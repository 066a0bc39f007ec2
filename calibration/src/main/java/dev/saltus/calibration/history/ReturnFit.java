package dev.saltus.calibration.history;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.PricingException;
import dev.saltus.api.plugin.Spec;
import dev.saltus.calibration.ModelFamily;
import dev.saltus.calibration.ParameterEstimate;
import dev.saltus.formats.text.Warnings;
import java.util.List;

/**
 * A model fitted to returns by maximum likelihood.
 *
 * @param model in job syntax, with its {@code horizon}: the parameters describe one step of the
 *     real world. To price, take {@link #pricingModel}
 * @param logLikelihood of the log-returns as fractions, computed without interpolation
 * @param parameters with standard errors from the observed information
 * @param warnings sentences for the user
 */
public record ReturnFit(
    Spec model,
    Returns returns,
    double logLikelihood,
    List<ParameterEstimate> parameters,
    FittedLaw law,
    List<String> warnings) {
  /** Copies the lists. */
  public ReturnFit {
    parameters = List.copyOf(parameters);
    warnings = Warnings.copyOf(warnings);
  }

  /**
   * Fits a family of Lévy models. If it would collapse into a spike on a repeated return, such as
   * the zeros of holidays, its parameters are fitted to the other returns, with a warning.
   *
   * @throws InvalidInputException if the family is not one of Lévy models
   * @throws PricingException if none of its models gives the returns a likelihood
   */
  public static ReturnFit of(ModelFamily family, Returns returns) {
    return new LikelihoodSearch(family, returns).run();
  }

  /**
   * Returns the model with {@code measure: esscher}, which takes a real-world law to prices. It is
   * what {@code saltus fit} saves; {@link #model} names no measure, and would be priced by mean
   * correction.
   */
  public Spec pricingModel() {
    return model.with("measure", "esscher");
  }

  /** Returns Akaike's criterion, 2k − 2 ln L for k fitted parameters. Lower is better. */
  public double aic() {
    return 2.0
            * parameters.stream()
                .filter(each -> each.status() != ParameterEstimate.Status.FIXED)
                .count()
        - 2 * logLikelihood;
  }
}
