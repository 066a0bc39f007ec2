package dev.saltus.pricers.fourier;

import dev.saltus.api.Checks;
import dev.saltus.api.PricingException;
import dev.saltus.api.Range;
import dev.saltus.api.payoff.Average;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.IndependentVariants;
import dev.saltus.api.pricing.JobFeature;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Sensitivity;
import dev.saltus.api.pricing.Support;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fourier.internal.profile.PriceSum;
import dev.saltus.pricers.fourier.internal.scheme.CertainScheme;
import dev.saltus.pricers.fourier.internal.scheme.DefaultAim;
import dev.saltus.pricers.fourier.internal.scheme.ErrorBudget;
import dev.saltus.pricers.fourier.internal.scheme.Refinement;
import dev.saltus.pricers.fourier.internal.scheme.Scheme;
import dev.saltus.pricers.fourier.internal.singlelevel.ImpliedVolatility;
import dev.saltus.pricers.internal.DeterministicValue;
import dev.saltus.pricers.internal.ExtrapolatedGreeks;
import dev.saltus.pricers.internal.UnsupportedJob;
import dev.saltus.pricers.internal.limit.AmericanOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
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

  /** How far a vague Greek may climb beyond an American's price; each rung costs about 4 times. */
  private static final int RUNGS_FOR_GREEKS = 2;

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
  public boolean handles(JobFeature feature) {
    return feature == JobFeature.CONTINUOUS_TIME
        || feature == JobFeature.CASH_DIVIDENDS
        || Pricer.super.handles(feature);
  }

  @Override
  public Support support(PricingRequest request) {
    if (certainValue(request.valuation()).isPresent()) {
      return Support.at(0);
    }
    try {
      double cost =
          candidates(request.valuation(), tolerance(request)).get(0).scheme().get().cost();
      return Support.at(cost * (1 + request.sensitivities().size()));
    } catch (UnsupportedJob objection) {
      return Support.none(String.valueOf(objection.getMessage()));
    }
  }

  @Override
  public List<Spec> variants(PricingRequest request) {
    Stream<SchemeKind> kinds = kind == null ? Stream.of(SchemeKind.values()) : Stream.of(kind);
    return kinds
        .filter(scheme -> withScheme(scheme).support(request).objection().isEmpty())
        .limit(certainValue(request.valuation()).isPresent() ? 1 : Long.MAX_VALUE)
        .map(scheme -> describe(scheme, tolerance))
        .toList();
  }

  @Override
  public Result price(PricingRequest request) {
    Solution solution = solve(request);
    Refinement refined = solution.refined();
    ErrorBudget allowed = tolerance(request);
    double aim = refined.levels() == 1 ? allowed.ofOneIntegral() : allowed.aim();
    // A default that was not met is left out, so that the pasted method settles as this run did.
    OptionalDouble stated = refined.error() <= aim ? OptionalDouble.of(aim) : tolerance;
    Result.Builder result =
        Result.builder(refined.estimate(), describe(solution.kind(), stated)).seed(request.seed());
    if (refined.error() > allowed.acceptable() || refined.end() == Refinement.End.TIME) {
      result.missedTolerance(shortfall(refined, allowed));
    } else if (refined.error() > allowed.usual()) {
      result.warnings(List.of(shortfall(refined, allowed)));
    }
    ImpliedVolatility.of(request.valuation(), refined.estimate())
        .ifPresent(volatility -> result.detail("impliedVolatility", volatility));
    AmericanOption.of(request.valuation())
        .ifPresent(
            option -> result.detail("earlyExercisePremium", premium(option, refined.estimate())));
    result.exerciseBoundary(solution.scheme().exerciseBoundary(refined.level()));
    for (Sensitivity sensitivity : request.sensitivities()) {
      boolean gamma = sensitivity.kind() == Sensitivity.Kind.SPOT && sensitivity.order() == 2;
      solution
          .greeks()
          .report(sensitivity, gamma ? solution.scheme().gammaInDoubt(refined.level()) : 0, result);
    }
    return result.build();
  }

  /** Returns an American's price less the European's, or 0 where the errors could explain that. */
  private double premium(AmericanOption option, Estimate price) {
    Estimate european =
        new FourierPricer(OptionalDouble.empty(), maxSeconds, null)
            .solve(PricingRequest.of(option.european()))
            .refined()
            .estimate();
    double premium = price.value() - european.value();
    return premium > price.halfWidth() + european.halfWidth() ? premium : 0;
  }

  private record Solution(
      SchemeKind kind, Scheme scheme, Refinement refined, ExtrapolatedGreeks greeks) {}

  /**
   * Returns a price that reaches the aim, or else the best one. A looser tolerance has a narrower
   * window and so finer cells, which can do better than a tolerance that is missed.
   */
  private Solution solve(PricingRequest request) {
    Valuation valuation = request.valuation();
    OptionalDouble certain = certainValue(valuation);
    if (certain.isPresent()) {
      return solveCertain(valuation, DeterministicValue.estimate(valuation, certain.getAsDouble()));
    }
    BooleanSupplier outOfTime = startClock();
    List<PricingException> failures = new ArrayList<>();
    Solution best = null;
    for (ErrorBudget allowed : tolerance(request).andLooser()) {
      if (best != null
          && (best.refined().error() <= allowed.tailError() || outOfTime.getAsBoolean())) {
        break;
      }
      for (Schemes.Candidate candidate : candidates(valuation, allowed)) {
        if (best != null && candidate.kind() == SchemeKind.EXTRAPOLATION) {
          continue; // It is slow, and gets no nearer than another scheme or its own first run.
        }
        try {
          Solution solution = refine(candidate, valuation, allowed, outOfTime);
          if (best == null || solution.refined().error() < best.refined().error()) {
            best = solution;
          }
          if (solution.refined().error() <= allowed.aim()) {
            return best;
          }
        } catch (PricingException failure) {
          failures.add(failure);
        }
      }
    }
    if (best == null) {
      throw failures.get(0);
    }
    return best;
  }

  private static Solution refine(
      Schemes.Candidate candidate,
      Valuation valuation,
      ErrorBudget allowed,
      BooleanSupplier outOfTime) {
    Scheme scheme = candidate.scheme().get();
    Refinement refined = Refinement.run(scheme, valuation, allowed, outOfTime);
    int most =
        AmericanOption.of(valuation).isPresent()
            ? Math.min(refined.levels(), refined.level() + 1 + RUNGS_FOR_GREEKS)
            : refined.levels();
    IntSupplier levels = () -> outOfTime.getAsBoolean() ? 0 : most;
    return new Solution(
        candidate.kind(),
        scheme,
        refined,
        new ExtrapolatedGreeks(scheme::value, refined.level(), levels, valuation));
  }

  /** A Greek can make a deterministic model random, so each move is priced as a job of its own. */
  private Solution solveCertain(Valuation valuation, Estimate price) {
    FourierPricer any = new FourierPricer(OptionalDouble.empty(), maxSeconds, null);
    return new Solution(
        kind == null ? SchemeKind.CONTOUR : kind,
        new CertainScheme(),
        new Refinement(0, 1, price, Refinement.End.ROUNDING),
        DeterministicValue.greeks(
            valuation, at -> any.solve(PricingRequest.of(at)).refined().estimate()));
  }

  /** Returns the value of a contract that is certain, by its terms or by its model. */
  private static OptionalDouble certainValue(Valuation valuation) {
    OptionalDouble certain = valuation.certainValue();
    if (certain.isEmpty()
        && !valuation.has(JobFeature.CASH_DIVIDENDS)
        && valuation.payoff().exactForm().orElse(null) instanceof Average form) {
      PriceSum sum = PriceSum.of(valuation, form);
      return sum.isLinear() ? OptionalDouble.of(sum.payoff().value(sum.mean())) : certain;
    }
    return certain;
  }

  private List<Schemes.Candidate> candidates(Valuation valuation, ErrorBudget allowed) {
    List<Schemes.Candidate> all = Schemes.serving(valuation, allowed);
    List<Schemes.Candidate> chosen =
        all.stream().filter(candidate -> kind == null || candidate.kind() == kind).toList();
    if (kind != null && chosen.isEmpty()) {
      String others =
          all.stream().map(each -> each.kind().key()).collect(Collectors.joining(" or "));
      throw new UnsupportedJob("the contract needs the scheme " + others + ", not " + kind.key());
    }
    return chosen;
  }

  /** Returns a test of whether the time allowed has passed since this call. */
  private BooleanSupplier startClock() {
    long start = System.nanoTime();
    return () ->
        maxSeconds.isPresent() && (System.nanoTime() - start) * 1e-9 > maxSeconds.getAsDouble();
  }

  private ErrorBudget tolerance(PricingRequest request) {
    return new ErrorBudget(
        tolerance,
        request.valuation().scale(),
        !request.sensitivities().isEmpty(),
        DefaultAim.of(request.valuation()));
  }

  private Spec describe(SchemeKind scheme, OptionalDouble error) {
    Spec spec = Spec.of(NAME).with(SCHEME.name(), scheme.key());
    if (error.isPresent()) {
      spec = spec.with(TOLERANCE.name(), error.getAsDouble());
    }
    return maxSeconds.isPresent() ? spec.with(MAX_SECONDS.name(), maxSeconds.getAsDouble()) : spec;
  }

  private static String shortfall(Refinement refined, ErrorBudget allowed) {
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

  /** Builds the pricer from a job's keys. */
  static final class PricerFactory extends Factory<Pricer> {
    PricerFactory() {
      super(
          Pricer.class,
          NAME,
          "deterministic prices by contour integral, cosine series or convolution",
          TOLERANCE,
          MAX_SECONDS,
          SCHEME);
    }

    @Override
    public Pricer create(Arguments arguments) {
      FourierPricer pricer = DEFAULT;
      pricer = arguments.find(TOLERANCE).map(pricer::withTolerance).orElse(pricer);
      pricer = arguments.find(MAX_SECONDS).map(pricer::withMaxSeconds).orElse(pricer);
      return arguments
          .find(SCHEME)
          .map(key -> SchemeKind.valueOf(key.toUpperCase(Locale.ROOT).replace('-', '_')))
          .map(pricer::withScheme)
          .orElse(pricer);
    }
  }
}
