package dev.saltus.pricers.fourier;

import dev.saltus.api.Checks;
import dev.saltus.api.PricingException;
import dev.saltus.api.Range;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.IndependentVariants;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Sensitivity;
import dev.saltus.api.pricing.Support;
import dev.saltus.api.pricing.Valuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The deterministic pricer, {@code fourier}. It prices any contract whose {@link Payoff#exactForm}
 * it knows, chooses its own nodes from the tolerance, and states the error that it reached.
 * Immutable.
 */
public final class FourierPricer implements Pricer, IndependentVariants {
  /** The pricer that aims for 1e-8 of the contract's scale, or 1e-12 where one integral does it. */
  public static final FourierPricer DEFAULT =
      new FourierPricer(OptionalDouble.empty(), OptionalDouble.empty(), null);

  static final String NAME = "fourier";
  static final Parameter<Double> TOLERANCE =
      Parameter.number("tolerance", Range.positive(), "the absolute error to reach").optional();
  static final Parameter<Double> MAX_SECONDS =
      Parameter.number("maxSeconds", Range.positive(), "stop then, with the estimate so far")
          .optional();
  static final Parameter<String> SCHEME =
      Parameter.choice(
              "scheme",
              Arrays.stream(SchemeKind.values()).map(SchemeKind::key).toList(),
              "the numerical method; by default the fastest that reaches the tolerance")
          .orAuto();

  private final OptionalDouble tolerance;
  private final OptionalDouble maxSeconds;
  private final @Nullable SchemeKind kind;

  private FourierPricer(
      OptionalDouble tolerance, OptionalDouble maxSeconds, @Nullable SchemeKind kind) {
    this.tolerance = tolerance;
    this.maxSeconds = maxSeconds;
    this.kind = kind;
  }

  /** Returns a copy that must reach an absolute error, in the price's currency. */
  public FourierPricer withTolerance(double error) {
    return new FourierPricer(OptionalDouble.of(TOLERANCE.check(error)), maxSeconds, kind);
  }

  /** Returns a copy that refines a price no further once so many seconds have passed. */
  public FourierPricer withMaxSeconds(double seconds) {
    return new FourierPricer(tolerance, OptionalDouble.of(MAX_SECONDS.check(seconds)), kind);
  }

  /** Returns a copy that uses one family of schemes only. */
  public FourierPricer withScheme(SchemeKind scheme) {
    return new FourierPricer(tolerance, maxSeconds, scheme);
  }

  @Override
  public Support support(PricingRequest request) {
    try {
      double cost = candidates(request).get(0).get().cost();
      return Support.at(cost * (1 + request.sensitivities().size()));
    } catch (Objection objection) {
      return Support.none(String.valueOf(objection.getMessage()));
    }
  }

  @Override
  public List<Spec> variants(PricingRequest request) {
    Stream<SchemeKind> kinds = kind == null ? Stream.of(SchemeKind.values()) : Stream.of(kind);
    return kinds
        .filter(scheme -> withScheme(scheme).support(request).objection().isEmpty())
        .limit(Schemes.certainValue(request.valuation()).isPresent() ? 1 : Long.MAX_VALUE)
        .map(scheme -> describe(scheme, tolerance))
        .toList();
  }

  @Override
  public Result price(PricingRequest request) {
    Valuation valuation = request.valuation();
    BooleanSupplier outOfTime = startClock();
    Refinement refined = refine(request, outOfTime);
    Tolerance allowed = tolerance(request);
    double aim = refined.scheme().levels() == 1 ? allowed.ofOneIntegral() : allowed.aim();
    // A default that was not met is left out, so that the pasted method settles as this run did.
    OptionalDouble stated = refined.error() <= aim ? OptionalDouble.of(aim) : tolerance;
    Result.Builder result =
        Result.builder(refined.estimate(), describe(refined.scheme().kind(), stated))
            .seed(request.seed());
    if (refined.error() > allowed.acceptable() || refined.end() == Refinement.End.TIME) {
      result.missedTolerance(shortfall(refined, allowed));
    } else if (refined.error() > allowed.aim()) {
      result.warnings(List.of(shortfall(refined, allowed)));
    }
    ImpliedVolatility.of(valuation, refined.estimate())
        .ifPresent(volatility -> result.detail("impliedVolatility", volatility));
    Greeks greeks = new Greeks(refined, valuation, outOfTime);
    for (Sensitivity sensitivity : request.sensitivities()) {
      result.greek(sensitivity.name(), greeks.of(sensitivity));
    }
    return result.build();
  }

  /** Returns the first scheme's price that reaches the aim, or else the best of them. */
  private Refinement refine(PricingRequest request, BooleanSupplier outOfTime) {
    Valuation valuation = request.valuation();

    Tolerance allowed = tolerance(request);
    List<PricingException> failures = new ArrayList<>();
    Refinement best = null;
    for (Supplier<Scheme> candidate : candidates(request)) {
      try {
        Refinement refined = Refinement.run(candidate.get(), valuation, allowed, outOfTime);
        best = best == null || refined.error() < best.error() ? refined : best;
        if (best.error() <= allowed.aim()) {
          break;
        }
      } catch (PricingException failure) {
        failures.add(failure);
      }
    }
    if (best == null) {
      throw failures.get(0);
    }
    return best;
  }

  private List<Supplier<Scheme>> candidates(PricingRequest request) {
    Valuation valuation = request.valuation();
    if (Schemes.certainValue(valuation).isPresent()) {
      SchemeKind named = kind == null ? SchemeKind.CONTOUR : kind;
      FourierPricer any = new FourierPricer(OptionalDouble.empty(), maxSeconds, null);
      return List.of(
          () ->
              new CertainScheme(
                  named,
                  Schemes::certainValue,
                  moved -> any.refine(PricingRequest.of(moved), startClock()).estimate()));
    }
    Map<SchemeKind, Supplier<Scheme>> suitable =
        new Schemes(valuation, tolerance(request)).candidates();
    if (kind == null) {
      return List.copyOf(suitable.values());
    }
    Supplier<Scheme> chosen = suitable.get(kind);
    if (chosen == null) {
      String others =
          suitable.keySet().stream().map(SchemeKind::key).collect(Collectors.joining(" or "));
      throw new Objection("the contract needs the scheme " + others + ", not " + kind.key());
    }
    return List.of(chosen);
  }

  /** Returns a test of whether the time allowed has passed since this call. */
  private BooleanSupplier startClock() {
    long start = System.nanoTime();
    return () ->
        maxSeconds.isPresent() && (System.nanoTime() - start) * 1e-9 > maxSeconds.getAsDouble();
  }

  private Tolerance tolerance(PricingRequest request) {
    return new Tolerance(
        tolerance, request.valuation().scale(), !request.sensitivities().isEmpty());
  }

  private Spec describe(SchemeKind scheme, OptionalDouble error) {
    Spec spec = Spec.of(NAME).with(SCHEME.name(), scheme.key());
    if (error.isPresent()) {
      spec = spec.with(TOLERANCE.name(), error.getAsDouble());
    }
    return maxSeconds.isPresent() ? spec.with(MAX_SECONDS.name(), maxSeconds.getAsDouble()) : spec;
  }

  private static String shortfall(Refinement refined, Tolerance allowed) {
    return "The error of "
        + Checks.rounded(refined.error())
        + (allowed.given().isPresent()
            ? " is above the tolerance of "
            : " is above the default aim of ")
        + Checks.rounded(allowed.aim())
        + ": "
        + refined.end().clause()
        + ".";
  }
}
