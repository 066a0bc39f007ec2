package dev.saltus.pricers.montecarlo.internal.planning;

import dev.saltus.api.Checks;
import dev.saltus.api.PricingException;
import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.control.Controls;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.numerics.payoff.PayoffBreaks;
import dev.saltus.pricers.internal.sampling.SamplingRun;
import dev.saltus.pricers.montecarlo.internal.estimator.ControlTerm;
import dev.saltus.pricers.montecarlo.internal.estimator.EstimatorDesign;
import dev.saltus.pricers.montecarlo.internal.estimator.MonteCarloSettings;
import dev.saltus.pricers.montecarlo.internal.estimator.PathIntegrand;
import dev.saltus.pricers.montecarlo.internal.estimator.PayoffTreatment;
import dev.saltus.pricers.montecarlo.internal.estimator.PreparedJob;
import dev.saltus.pricers.montecarlo.internal.path.StratifiedTails;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Decides what the job leaves open, by variance × work. It tries a candidate only while the run
 * that is left to do is long enough to pay for the attempt.
 */
public final class Planner {
  // A pilot is large enough to fit a few dozen controls, and small enough to keep in memory.
  private static final int SMALLEST_PILOT = 1024;
  private static final int LARGEST_PILOT = 16_384;

  /** A pilot has at most one path for this many of the run that it serves. */
  private static final double RUN_PER_PILOT = 32;

  /** The share of an attempt's budget that a larger pilot of all baskets may take. */
  private static final double LARGER_PILOT_SHARE = 0.3;

  /**
   * A payoff that rests on a smaller share of the pilot may be of any size where no path has been.
   */
  private static final double COMMON_PAYOFF = 0.05;

  /** The share of the tolerance that the errors of a basket's means may take. */
  private static final double MEAN_ERROR_SHARE = 0.2;

  /** How many times the work for the price a smoothing may cost, and still be taken for Greeks. */
  private static final double SMOOTHING_PREMIUM = 30;

  // Rare single steps decide an error bar where the values of chance 1/4096, the least run, lie
  // more than eight times as far out as those of chance 1/64. An event that such a run meets fewer
  // than eight times does that; for a normal residual the ratio is 1.4.
  private static final double ORDINARY_CHANCE = 1.0 / 64;
  private static final double RARE_EVENT_RATIO = 8;

  private record PilotKey(PayoffTreatment treatment, int size) {}

  private final PreparedJob job;
  private final MonteCarloSettings settings;
  private final List<Valuation> scenarios;
  private final Map<PilotKey, PilotSample> pilots = new HashMap<>();
  private final Set<Component<ControlBasket>> banned = new HashSet<>();
  private final List<String> warnings = new ArrayList<>();
  private final WorkForecast forecast;
  private boolean stratifies;
  private boolean mayWeigh;

  /**
   * What was decided, and the regression behind it.
   *
   * @param shareLeft the share of the payoff's deviation that the job's controls leave; 1 if the
   *     pilot shows none
   */
  public record Plan(EstimatorDesign design, PilotRegression fit, double shareLeft) {}

  /** Creates the planner for a job whose Greeks need these valuations, its own among them. */
  public Planner(PreparedJob job, List<Valuation> scenarios) {
    this.job = job;
    this.settings = job.settings();
    this.scenarios = scenarios;
    this.mayWeigh = settings.importance().isEmpty();
    PilotSample plain = pilot(PayoffTreatment.PLAIN, SMALLEST_PILOT);
    double unseenSize =
        plain.effectiveSize() >= COMMON_PAYOFF * plain.size()
            ? Math.sqrt(plain.secondMoment())
            : job.valuation().scale();
    this.forecast = new WorkForecast(settings.goal().paths(), job.tolerance(), unseenSize);
  }

  /**
   * Makes later plans stratify rare single steps if they carry much of this plan's error, and
   * returns whether it has just done so. A job that names its controls keeps the sampling that it
   * asked for.
   */
  public boolean switchToStrataIfNeeded(Plan plan, PathIntegrand integrand) {
    if (stratifies || !mayWeigh || !settings.baskets().open()) {
      return false;
    }

    double rare = integrand.tailSize(1.0 / SamplingRun.LEAST_POINTS);
    stratifies =
        rare > Math.max(RARE_EVENT_RATIO * integrand.tailSize(ORDINARY_CHANCE), plan.fit().noise());
    return stratifies;
  }

  /**
   * Leaves out of later plans what a sample has shown to be wrong, and says why.
   *
   * @throws PricingException if that is the job's own choice of importance sampler, or its model
   */
  public void recover(Plan plan, KnownMeanCheck.WrongMean failure) {
    PayoffTreatment treatment = plan.design().treatment();
    if (failure.basket().isPresent()) {
      drop(failure.basket().get(), failure.reason());
    } else if (mayWeigh && treatment.hasImportance()) {
      mayWeigh = false;
      warnings.add(
          "The importance sampler "
              + treatment.importance().name()
              + " was dropped: "
              + failure.reason()
              + ".");
    } else if (!treatment.hasImportance()
        && !new PayoffMoments(job.valuation()).priceHasVariance()) {
      throw new PricingException(
          failure.reason()
              + ": the price has no finite variance under this model, and the paths miss its tail."
              + " Price the contract's bounded side, such as the put");
    } else {
      String culprit =
          treatment.hasImportance()
              ? "the importance sampler " + treatment.importance().name() + " or the model"
              : "the model";
      throw new PricingException(
          failure.reason()
              + ", so "
              + culprit
              + " gives wrong paths, or weights too uneven to average");
    }
  }

  private void drop(Component<ControlBasket> basket, String reason) {
    banned.add(basket);
    String stop = reason.endsWith(".") ? "" : ".";
    warnings.add("The control basket " + basket.name() + " was dropped: " + reason + stop);
  }

  public List<String> warnings() {
    return warnings;
  }

  public Plan plan() {
    List<PilotRegression> fits = new ArrayList<>();
    TreatmentCandidates candidates =
        new TreatmentCandidates(job, scenarios, each -> pilot(each, SMALLEST_PILOT), warnings::add);
    for (PayoffTreatment treatment :
        candidates.list(
            stratifies && mayWeigh ? StratifiedTails.COMPONENT : settings.givenImportance(),
            mayWeigh)) {
      PilotRegression fit;
      do {
        List<Component<ControlBasket>> offered = offered(treatment);
        fit = settle(treatment, settings.baskets().open() ? select(treatment, offered) : offered);
      } while (settings.baskets().open() && !hasSoundMeans(fit));
      fits.add(fit);
    }
    fits.sort(Comparator.comparingDouble(forecast::score));
    if (scenarios.size() > 1 && PayoffBreaks.mayJump(job.valuation())) {
      preferSmoothed(fits);
    }
    if (settings.baskets().open() && !fits.get(0).used().isEmpty()) {
      // Quasi-Monte Carlo points can gain more on the bare payoff than on what controls leave of
      // it.
      List.copyOf(fits).stream()
          .filter(fit -> !fit.used().isEmpty())
          .forEach(fit -> fits.add(fit(fit.treatment(), SMALLEST_PILOT, List.of())));
    }
    TrialRuns.Winner best = new TrialRuns(job, forecast).best(fits);
    double before =
        fit(best.fit().treatment(), best.fit().pilot().size(), List.of()).residual().variance();
    return new Plan(
        best.design(),
        best.fit(),
        before > 0 ? Math.sqrt(best.fit().residual().variance() / before) : 1);
  }

  /**
   * Differences of a payoff with jumps are noise, however good its price, so Greeks pay a premium
   * for a smoothing.
   */
  private void preferSmoothed(List<PilotRegression> byScore) {
    double limit = SMOOTHING_PREMIUM * forecast.score(byScore.get(0));
    if (byScore.stream()
        .anyMatch(fit -> fit.treatment().isSmoothed() && forecast.score(fit) <= limit)) {
      byScore.removeIf(fit -> !fit.treatment().isSmoothed());
    }
  }

  /** Drops the first basket whose means fail or are too rough for the job, if there is one. */
  private boolean hasSoundMeans(PilotRegression fit) {
    for (ControlTerm term : fit.terms()) {
      Controls controls = fit.pilot().controls(term.basket());
      double error = 0;
      try {
        for (int j = 0; j < term.kept().size(); j++) {
          error +=
              Math.abs(term.coefficients().get(j)) * controls.mean(term.kept().get(j)).halfWidth();
        }
      } catch (PricingException failure) {
        drop(term.basket(), String.valueOf(failure.getMessage()));
        return false;
      }
      if (error > MEAN_ERROR_SHARE * job.tolerance()) {
        banned.add(term.basket());
        return false;
      }
    }
    return true;
  }

  /** Returns whether a basket can be evaluated on a pilot, and drops it if not. */
  private boolean works(PilotSample pilot, Component<ControlBasket> basket) {
    try {
      return !banned.contains(basket) && pilot.columns(basket).length > 0;
    } catch (PricingException failure) {
      drop(basket, String.valueOf(failure.getMessage()));
      return false;
    }
  }

  /** Returns the baskets that serve the treatment alike in every scenario. */
  private List<Component<ControlBasket>> offered(PayoffTreatment treatment) {
    List<Component<ControlBasket>> offered = new ArrayList<>();
    for (Component<ControlBasket> basket : settings.baskets().components()) {
      List<Optional<List<String>>> names =
          scenarios.stream()
              .map(each -> job.simulation(each, treatment.importance()))
              .map(simulation -> job.controls(simulation, basket).map(Controls::names))
              .distinct()
              .toList();
      boolean serves = names.size() == 1 && names.get(0).isPresent();
      Checks.require(
          serves || settings.baskets().open(),
          "controls",
          basket.name(),
          job.valuation()
                  .featureUnhandledBy(basket.instance())
                  .map(feature -> "handle " + feature.description())
                  .orElse("serve this contract, model and sampler")
              + " (auto takes those that do)");
      if (serves && !banned.contains(basket)) {
        offered.add(basket);
      }
    }
    return offered;
  }

  /** Chooses baskets on a small pilot, and again on a larger one if the run is long. */
  private List<Component<ControlBasket>> select(
      PayoffTreatment treatment, List<Component<ControlBasket>> offered) {
    PilotSample small = pilot(treatment, SMALLEST_PILOT);
    List<Component<ControlBasket>> byCost = new ArrayList<>(offered);
    byCost.sort(Comparator.comparingDouble(basket -> cost(small, basket)));
    PilotRegression fit = select(treatment, SMALLEST_PILOT, byCost);
    double pilotCost = byCost.stream().mapToDouble(basket -> cost(small, basket)).sum();
    double affordable =
        LARGER_PILOT_SHARE * forecast.budget(fit, fit.residual().variance()) / (pilotCost + 1);
    double share = forecast.points(fit, fit.residual().variance()) / RUN_PER_PILOT;
    int size = pilotSize(Math.min(share, affordable));
    return (size > SMALLEST_PILOT ? select(treatment, size, byCost) : fit).used();
  }

  private PilotRegression select(
      PayoffTreatment treatment, int size, List<Component<ControlBasket>> byCost) {
    PilotRegression best = fit(treatment, size, List.of());
    List<Component<ControlBasket>> tried = new ArrayList<>();
    for (Component<ControlBasket> basket : byCost) {
      double attempt =
          size * cost(best.pilot(), basket) + best.pilot().controls(basket).setupCost();
      if (attempt <= forecast.budget(best, best.residual().variance())
          && works(best.pilot(), basket)) {
        tried.add(basket);
        // Some baskets pay only together, so each attempt starts from all that were tried.
        PilotRegression pruned = prune(fit(treatment, size, List.copyOf(tried)));
        best = forecast.score(pruned) < forecast.score(best) ? pruned : best;
      }
    }
    return best;
  }

  /** Drops whole baskets, the least useful first, while that lowers the score. */
  private PilotRegression prune(PilotRegression fit) {
    PilotRegression best = fit;
    for (Component<ControlBasket> dropped : fit.used()) {
      List<Component<ControlBasket>> rest = new ArrayList<>(fit.used());
      rest.remove(dropped);
      PilotRegression without = fit(fit.treatment(), fit.pilot().size(), rest);
      best = forecast.score(without) < forecast.score(best) ? without : best;
    }
    return best.used().equals(fit.used()) ? best : prune(best);
  }

  /** Returns the final regression on given baskets, from a pilot that is sized to the run. */
  private PilotRegression settle(
      PayoffTreatment treatment, List<Component<ControlBasket>> baskets) {
    PilotRegression first = fit(treatment, SMALLEST_PILOT, baskets);
    return baskets.isEmpty() ? first : fit(treatment, sizeFor(first), baskets);
  }

  private int sizeFor(PilotRegression fit) {
    double points = forecast.points(fit, fit.residual().variance());
    return pilotSize(forecast.paths().isPresent() ? points : points / RUN_PER_PILOT);
  }

  private static int pilotSize(double wanted) {
    return Integer.highestOneBit((int) Math.max(SMALLEST_PILOT, Math.min(LARGEST_PILOT, wanted)));
  }

  private static double cost(PilotSample pilot, Component<ControlBasket> basket) {
    Controls controls = pilot.controls(basket);
    return pilot.payoff().simulation().generator().cost()
        + controls.cost(PilotSample.all(controls));
  }

  public PilotRegression fit(
      PayoffTreatment treatment, int size, List<Component<ControlBasket>> baskets) {
    return PilotRegression.of(settings, treatment, pilot(treatment, size), baskets);
  }

  /** Returns a pilot of the bare payoff that is large enough to state its variance. */
  public PilotSample plainPilot(long paths) {
    return pilot(PayoffTreatment.PLAIN, pilotSize((double) paths / 4));
  }

  private PilotSample pilot(PayoffTreatment treatment, int size) {
    return pilots.computeIfAbsent(
        new PilotKey(treatment, size),
        key -> new PilotSample(job, job.payoff(job.valuation(), treatment).orElseThrow(), size));
  }
}
