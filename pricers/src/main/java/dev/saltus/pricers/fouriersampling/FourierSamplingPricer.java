package dev.saltus.pricers.fouriersampling;

import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.BlockWork;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Sensitivity;
import dev.saltus.api.pricing.Support;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fouriersampling.internal.integrand.FourierIntegrand;
import dev.saltus.pricers.fouriersampling.internal.tuning.CostEstimate;
import dev.saltus.pricers.fouriersampling.internal.tuning.FourierSamplingSettings;
import dev.saltus.pricers.fouriersampling.internal.tuning.SamplingProblem;
import dev.saltus.pricers.fouriersampling.internal.tuning.TunedIntegral;
import dev.saltus.pricers.internal.DeterministicValue;
import dev.saltus.pricers.internal.Stencil;
import dev.saltus.pricers.internal.UnsupportedJob;
import dev.saltus.pricers.internal.sampling.FinishedRun;
import dev.saltus.pricers.internal.sampling.GrowingSample;
import dev.saltus.pricers.internal.sampling.Integrand;
import dev.saltus.pricers.internal.sampling.SampledWork;
import dev.saltus.pricers.internal.sampling.SamplingGoal;
import dev.saltus.pricers.internal.sampling.SamplingRun;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;

/** Prices a contract by sampling Parseval's integral. */
final class FourierSamplingPricer implements Pricer {
  private static final double CERTAIN_COST = 1e-3;

  private final SamplingGoal goal;
  private final FourierSamplingSettings settings;

  FourierSamplingPricer(SamplingGoal goal, FourierSamplingSettings settings) {
    this.goal = goal;
    this.settings = settings;
  }

  @Override
  public Support support(PricingRequest request) {
    if (request.valuation().certainValue().isPresent()) {
      return Support.at(CERTAIN_COST);
    }
    try {
      return Support.at(
          CostEstimate.of(
              SamplingProblem.of(request, settings), settings, goal, request.valuation()));
    } catch (UnsupportedJob objection) {
      return Support.none(String.valueOf(objection.getMessage()));
    }
  }

  @Override
  public Result price(PricingRequest request) {
    long start = System.nanoTime();
    Valuation valuation = request.valuation();
    String sampler =
        settings.tabulated()
            ? FourierSamplingSettings.TABULATED
            : FourierSamplingSettings.EXPONENTIAL_POWER;
    Spec method =
        goal.describe(Spec.of(FourierSamplingSettings.METHOD), valuation)
            .with(FourierSamplingSettings.DENSITY.name(), sampler);
    if (valuation.certainValue().isPresent()) {
      return DeterministicValue.result(request, method);
    }
    FourierIntegrand integrand = new FourierIntegrand(request, settings);
    List<TunedIntegral> integrals = integrand.integrals();
    if (integrals.isEmpty()) {
      double[] values = integrand.known();
      IntFunction<Estimate> exact =
          output -> Estimate.of(values[output], integrand.numericalError(output, values));
      return withGreeks(Result.builder(exact.apply(0), method), request, exact);
    }
    FinishedRun outcome = SamplingRun.run(request, goal, integrand, start);
    Spec resolved = integrals.size() == 1 ? integrals.get(0).describe(method) : given(method);
    return sampled(request, integrand, outcome, resolved);
  }

  /** Several integrals have several choices each, so only the job's own can be stated. */
  private Spec given(Spec method) {
    Spec formed =
        settings
            .form()
            .map(form -> method.with(FourierSamplingSettings.FORM.name(), form.word()))
            .orElse(method);
    Spec shaped =
        settings.alpha().isEmpty()
            ? formed
            : formed.with(FourierSamplingSettings.ALPHA.name(), settings.alpha());
    return settings.theta().isEmpty()
        ? shaped
        : shaped.with(FourierSamplingSettings.THETA.name(), settings.theta());
  }

  private static Result sampled(
      PricingRequest request, FourierIntegrand integrand, FinishedRun outcome, Spec method) {
    GrowingSample sample = outcome.sample();
    double[] means = new double[integrand.outputs()];
    Arrays.setAll(means, output -> sample.pooled(output).mean());
    boolean finite = integrand.integrals().stream().allMatch(tuned -> tuned.fit().finite());
    IntFunction<OptionalDouble> error =
        output ->
            finite
                ? OptionalDouble.of(integrand.numericalError(output, means))
                : OptionalDouble.empty();
    Result.Builder result =
        outcome
            .result(outcome.price(error.apply(0)), method)
            .detail("sampleDeviation", Math.sqrt(sample.pooled(0).variance()));
    if (!finite) {
      result.warnings(
          List.of(
              "The exponential-power sampler's tails are too light for this transform: the variance"
                  + " is infinite, so the standard error may be too small and nothing bounds the"
                  + " error. Use density: tabulated."));
    }
    return withGreeks(result, request, output -> sample.estimate(output, 0, error.apply(output)));
  }

  private static Result withGreeks(
      Result.Builder result, PricingRequest request, IntFunction<Estimate> outputs) {
    for (int k = 0; k < request.sensitivities().size(); k++) {
      Sensitivity sensitivity = request.sensitivities().get(k);
      Estimate greek = outputs.apply(k + 1);
      Stencil stencil = Stencil.of(sensitivity, request.valuation(), 0);
      result.greek(sensitivity.name(), greek).warnings(stencil.warnings(greek));
    }
    return result.build();
  }

  @Override
  public Optional<BlockWork> restore(PricingRequest request, Spec plan) {
    Integrand integrand = new FourierIntegrand(request, settings);
    return Optional.of(new SampledWork(integrand, goal.source().instance(), request.seed()));
  }

  /** Builds the method from a job's keys. */
  static final class PricerFactory extends Factory<Pricer> {

    PricerFactory() {
      super(
          Pricer.class,
          FourierSamplingSettings.METHOD,
          "Importance sampling of Parseval's integral: no paths, no tables and no bias",
          SamplingGoal.TOLERANCE,
          SamplingGoal.PATHS,
          SamplingGoal.MAX_SECONDS,
          SamplingGoal.SOURCE,
          FourierSamplingSettings.DENSITY,
          FourierSamplingSettings.FORM,
          FourierSamplingSettings.DAMPING,
          FourierSamplingSettings.ALPHA,
          FourierSamplingSettings.THETA);
    }

    @Override
    public Pricer create(Arguments arguments) {
      return new FourierSamplingPricer(
          SamplingGoal.of(arguments), FourierSamplingSettings.of(arguments));
    }
  }
}
