package dev.saltus.benchmarks.validation;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.PricingException;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.Saltus;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;

/** Finds, for one priced trade, the opinions that share least with the method that priced it. */
final class Opinions {
  private static final String FOURIER = "fourier";

  /** The draws of a first sampled opinion: paths × steps × factors. */
  private static final long DRAWS = 300_000;

  private static final long LEAST_PATHS = 4096;
  private static final long MOST_PATHS = 65_536;

  /** How many times more a second, thorough opinion samples. */
  private static final int THOROUGH = 40;

  /** A run of at most this many steps of paths is cheap to repeat at {@link #LONGER} its size. */
  private static final long SHORT_RUN = 50_000;

  private static final int LONGER = 32;

  /** Up to this many dates, several more deterministic prices for each Greek are cheap. */
  private static final int FEW_STEPS = 6;

  /** Enough to resolve the peak of a one-day law; smooth prices stop much sooner. */
  static final int MOST_HALVINGS = 22;

  /** What a simulated rule of exercise may lose, relative to the scale; it states no bound. */
  private static final double EXERCISE_BIAS = 1e-4;

  private static final Set<String> EXERCISED = Set.of("bermudan", "american");

  /** The error, relative to the scale, that dated prices reach in about a second. */
  private static final double EXTRAPOLATED = 2e-4;

  /** Of the scale, for each price in a difference; the default can take seconds. */
  private static final double AMERICAN_TOLERANCE = 2e-6;

  private final Saltus saltus;
  private final DeskTrade trade;
  private final Result result;
  private final boolean deterministic;
  private final Map<Spec, Optional<Result>> priced = new HashMap<>();
  private final Map<Spec, Estimate> closedForms = new HashMap<>();

  Opinions(Saltus saltus, DeskTrade trade, Result result) {
    this.saltus = saltus;
    this.trade = trade;
    this.result = result;
    deterministic = result.method().type().equals(FOURIER);
  }

  Optional<Opinion> price(boolean thorough) {
    if (DrawnTerms.isContinuous(trade.contract())) {
      return named("closed form", ClosedForms.price(trade))
          .or(
              () ->
                  named(
                      "stick-breaking",
                      StickBreaking.price(
                          trade, DRAWS * (thorough ? THOROUGH : 1), seed(thorough))))
          .or(this::extrapolation);
    }
    return named("closed form", ClosedForms.price(trade))
        .or(() -> named("finite differences", ReferenceAmerican.price(trade, thorough)))
        .or(
            () ->
                deterministic
                    ? otherScheme(thorough)
                    : named(FOURIER, fourier(thorough).map(Result::estimate)))
        .or(
            () ->
                named(
                    "own simulation",
                    PlainSimulation.price(trade, paths(thorough), seed(thorough))))
        .or(
            () ->
                named(
                    "plain sampling",
                    plain(trade.withoutGreeks(), thorough)
                        .map(other -> withBias(other.estimate(), trade.scale()))));
  }

  Optional<Opinion> greek(String name, boolean thorough) {
    Optional<Bump> bump = Bump.of(trade.withoutGreeks(), name);
    if (bump.isPresent() && ClosedForms.price(trade).isPresent()) {
      Estimate estimate = Differences.of(bump.get(), this::closedForm, MOST_HALVINGS);
      return Optional.of(new Opinion("differences of closed forms", estimate));
    }
    boolean cheap = trade.steps() <= (deterministic ? FEW_STEPS : 1);
    Optional<Opinion> differences =
        bump.filter(any -> cheap || thorough)
            .flatMap(found -> differencesOfFourier(found, thorough));
    Optional<Opinion> direct =
        deterministic
            ? Optional.empty()
            : named(FOURIER, fourier(thorough).map(other -> other.greeks().get(name)));
    return differences
        .map(first -> direct.map(second -> better(second, first)).orElse(first))
        .or(() -> direct)
        .or(
            () ->
                named(
                    "fourier-sampling",
                    frequencies(thorough).map(other -> other.greeks().get(name))))
        .or(
            () ->
                named(
                    "plain sampling",
                    plain(trade, thorough)
                        .map(other -> other.greeks().get(name))
                        .map(
                            greek ->
                                withBias(
                                    greek, Math.abs(greek.value()) / Math.sqrt(EXERCISE_BIAS)))));
  }

  /**
   * Returns an opinion that shares more than plain sampling does, but sees smaller faults. For a
   * deterministic price that is sampling with all its variance reduction. For a short sampled run
   * it is the same method on many more paths, which can test the interval but not show a bias.
   */
  Optional<Opinion> sharper(String name, boolean thorough) {
    DeskTrade reseeded = trade.with("seed", seed(thorough));
    boolean price = name.equals(Finding.PRICE);
    if (DrawnTerms.isContinuous(trade.contract())) {
      return price ? extrapolation() : Optional.empty();
    }
    if (deterministic) {
      Spec method = Spec.of("monte-carlo").with("paths", Long.highestOneBit(paths(thorough) / 2));
      return price && !EXERCISED.contains(trade.contract().type())
          ? named("monte-carlo", ask(reseeded.withoutGreeks(), method).map(Result::estimate))
          : Optional.empty();
    }
    if (result.paths() * trade.steps() * (1 + 2 * result.greeks().size()) > SHORT_RUN) {
      return Optional.empty();
    }
    Spec method =
        Spec.of(result.method().type())
            .with("paths", LONGER * result.paths() * (thorough ? THOROUGH : 1));
    return named(
        "the same method, run longer",
        ask(reseeded, method).map(other -> price ? other.estimate() : other.greeks().get(name)));
  }

  /** Returns the sharper of two opinions, or the more trusted one if they contradict each other. */
  static Opinion better(Opinion other, Opinion trusted) {
    double gap = Math.abs(other.estimate().value() - trusted.estimate().value());
    boolean agree = gap <= other.estimate().halfWidth() + trusted.estimate().halfWidth();
    return agree && other.estimate().halfWidth() < trusted.estimate().halfWidth() ? other : trusted;
  }

  private Estimate closedForm(DeskTrade moved) {
    return closedForms.computeIfAbsent(moved.job(), job -> ClosedForms.price(moved).orElseThrow());
  }

  private Optional<Opinion> differencesOfFourier(Bump bump, boolean thorough) {
    boolean american = trade.contract().type().equals("american");
    Spec method =
        american
            ? Spec.of(FOURIER).with("tolerance", AMERICAN_TOLERANCE * trade.scale())
            : Spec.of(FOURIER);
    Function<DeskTrade, Estimate> pricer =
        moved ->
            ask(moved, method)
                .orElseThrow(() -> new PricingException("fourier declines"))
                .estimate();
    try {
      boolean oneIntegral = trade.steps() == 1 && !american;
      int steps = (bump.oneSided() ? 4 : 3) + (thorough ? 5 : oneIntegral ? 2 : 0);
      return Optional.of(
          new Opinion("differences of fourier prices", Differences.of(bump, pricer, steps)));
    } catch (PricingException declined) {
      return Optional.empty();
    }
  }

  /** A first opinion needs to be only much sharper than the result. */
  private Optional<Result> fourier(boolean thorough) {
    double tolerance =
        Math.max(result.estimate().halfWidth() / (thorough ? 1000 : 30), 1e-9 * trade.scale());
    return ask(trade, Spec.of(FOURIER).with("tolerance", tolerance));
  }

  /** The cosine series shares no quadrature with the contour integral. */
  private Optional<Opinion> otherScheme(boolean thorough) {
    if (!DrawnTerms.is(result.method(), "scheme", "contour")) {
      return Optional.empty();
    }
    Spec cos =
        Spec.of(FOURIER)
            .with("scheme", "cos")
            .with("tolerance", (thorough ? 1e-9 : 1e-7) * trade.scale());
    return named("cosine series", ask(trade.withoutGreeks(), cos).map(Result::estimate));
  }

  /** Dated prices share no quadrature with the Wiener-Hopf factors. */
  private Optional<Opinion> extrapolation() {
    Spec method =
        Spec.of(FOURIER)
            .with("scheme", "extrapolation")
            .with("tolerance", EXTRAPOLATED * trade.scale());
    return DrawnTerms.is(result.method(), "scheme", "wiener-hopf")
        ? named(
            "extrapolated dated prices", ask(trade.withoutGreeks(), method).map(Result::estimate))
        : Optional.empty();
  }

  private Optional<Result> frequencies(boolean thorough) {
    Spec method =
        Spec.of("fourier-sampling").with("paths", LEAST_PATHS * (thorough ? THOROUGH : 1));
    return deterministic && trade.steps() == 1 ? ask(trade, method) : Optional.empty();
  }

  private Optional<Result> plain(DeskTrade asked, boolean thorough) {
    Spec method =
        Spec.of("monte-carlo")
            .with("paths", paths(thorough))
            .with("source", "random")
            .with("construction", "sequential")
            .with("controls", "none")
            .with("smoothing", "none")
            .with("tilt", 0);
    return ask(asked.with("seed", seed(thorough)), method);
  }

  private static Estimate withBias(Estimate estimate, double size) {
    OptionalDouble bound =
        OptionalDouble.of(estimate.numericalError().orElse(EXERCISE_BIAS * size));
    return new Estimate(
        estimate.value(), estimate.standardError(), bound, estimate.samplingHalfWidth());
  }

  private long paths(boolean thorough) {
    long paths = DRAWS / ((long) trade.steps() * DrawnTerms.assets(trade.market()).size());
    return Math.max(LEAST_PATHS, Math.min(MOST_PATHS, paths)) * (thorough ? THOROUGH : 1);
  }

  private long seed(boolean thorough) {
    return -result.seed() * 2 - (thorough ? 1 : 0);
  }

  /** Returns nothing if the method declines the job or fails on it. */
  private Optional<Result> ask(DeskTrade asked, Spec method) {
    DeskTrade edited = asked.with("method", method);
    return priced.computeIfAbsent(
        edited.job(),
        job -> {
          try {
            return Optional.of(saltus.price(edited.read(saltus)));
          } catch (InvalidInputException | PricingException declined) {
            return Optional.empty();
          }
        });
  }

  private static Optional<Opinion> named(String source, Optional<Estimate> estimate) {
    return estimate.map(found -> new Opinion(source, found));
  }
}
