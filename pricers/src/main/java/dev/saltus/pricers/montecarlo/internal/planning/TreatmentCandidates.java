package dev.saltus.pricers.montecarlo.internal.planning;

import dev.saltus.api.Checks;
import dev.saltus.api.control.ImportanceSampler;
import dev.saltus.api.control.Smoothing;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.internal.sampling.Tally;
import dev.saltus.pricers.montecarlo.internal.estimator.MonteCarloSettings;
import dev.saltus.pricers.montecarlo.internal.estimator.ParitySplit;
import dev.saltus.pricers.montecarlo.internal.estimator.PayoffTreatment;
import dev.saltus.pricers.montecarlo.internal.estimator.PreparedJob;
import dev.saltus.pricers.montecarlo.internal.estimator.TreatedPayoff;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Lists the treatments that are worth a pilot, given what the job fixes and what the tails allow.
 */
final class TreatmentCandidates {
  /**
   * A payoff whose mean rests on a smaller share of the paths than this is far out of the money.
   */
  private static final double RARE = 0.02;

  /** With fewer effective paths than this, a pilot says nothing about a treatment. */
  private static final double LEAST_EFFECTIVE = 8;

  private final PreparedJob job;
  private final MonteCarloSettings settings;
  private final PayoffMoments moments;
  private final List<Valuation> scenarios;
  private final Function<PayoffTreatment, PilotSample> pilots;
  private final Consumer<String> warnings;

  TreatmentCandidates(
      PreparedJob job,
      List<Valuation> scenarios,
      Function<PayoffTreatment, PilotSample> pilots,
      Consumer<String> warnings) {
    this.warnings = warnings;
    this.job = job;
    this.settings = job.settings();
    this.moments = new PayoffMoments(job.valuation());
    this.scenarios = scenarios;
    this.pilots = pilots;
  }

  /**
   * Returns the treatments.
   *
   * @param importance the sampler that each has, unless it is tilted
   * @param mayTilt whether a tilt may be sought
   */
  List<PayoffTreatment> list(Component<ImportanceSampler> importance, boolean mayTilt) {
    List<PayoffTreatment> smoothed = smoothed(importance);
    if (!settings.smoothings().open() && !smoothed.isEmpty()) {
      return smoothed;
    }
    boolean plainIsSound = moments.hasMoment(3);

    List<PayoffTreatment> treatments = new ArrayList<>(unsmoothed(importance, mayTilt));
    for (PayoffTreatment treatment : smoothed) {
      if (plainIsSound
          && pilots.apply(treatment).effectiveSize() >= LEAST_EFFECTIVE
          && keepsTheMean(treatment)) {
        treatments.add(treatment);
      }
    }
    List<PayoffTreatment> seen =
        treatments.stream()
            .filter(treatment -> pilots.apply(treatment).effectiveSize() >= LEAST_EFFECTIVE)
            .toList();
    return seen.isEmpty() ? treatments : seen;
  }

  /** Compares a smoothing with the payoff itself, path by path, before it is taken unasked. */
  private boolean keepsTheMean(PayoffTreatment smoothed) {
    double[] gaps = pilots.apply(smoothed).values().clone();
    double[] plain =
        pilots
            .apply(
                new PayoffTreatment(
                    PayoffTreatment.NO_SMOOTHING, smoothed.importance(), smoothed.parity()))
            .values();
    Arrays.setAll(gaps, i -> gaps[i] - plain[i]);
    Tally gap = new Tally().add(gaps, gaps.length);
    double allowed =
        KnownMeanCheck.LIMIT
            * (Math.sqrt(gap.variance() / gaps.length) + job.valuation().scale() / gaps.length);
    if (Math.abs(gap.mean()) > allowed) {
      warnings.accept(
          "The smoothing "
              + smoothed.smoothing().name()
              + " was dropped: it moves the mean of a pilot by "
              + Checks.rounded(gap.mean())
              + ".");
    }
    return Math.abs(gap.mean()) <= allowed;
  }

  private List<PayoffTreatment> smoothed(Component<ImportanceSampler> importance) {
    List<PayoffTreatment> treatments = new ArrayList<>();
    for (Component<Smoothing> smoothing : settings.smoothings().components()) {
      PayoffTreatment treatment =
          new PayoffTreatment(smoothing, importance, settings.parity().orElse(false));
      if (!treatment.isSmoothed()) {
        continue;
      }
      if (scenarios.stream().allMatch(each -> job.payoff(each, treatment).isPresent())) {
        treatments.add(treatment);
      } else {
        Checks.require(
            settings.smoothings().open(),
            "smoothing",
            smoothing.name(),
            "serve this contract, model and sampler, with no tilt and no cash dividends (auto takes one that does)");
      }
    }
    return treatments;
  }

  private List<PayoffTreatment> unsmoothed(
      Component<ImportanceSampler> importance, boolean mayTilt) {
    Valuation valuation = job.valuation();
    // Plain Monte Carlo stays plain, unless its error bar would mean nothing.
    boolean mend = !moments.hasMoment(settings.refusesControls() ? 2 : 4);
    boolean parity =
        settings
            .parity()
            .orElseGet(
                () -> mend && !settings.namesTilt() && ParitySplit.of(valuation).isPresent());
    PayoffTreatment base = new PayoffTreatment(PayoffTreatment.NO_SMOOTHING, importance, parity);
    if (!mayTilt || !canTilt()) {
      return List.of(base);
    }
    if (mend && !parity && !moments.hasMoment(3) && moments.restoringTilt().isPresent()) {
      return List.of(base.withTilt(moments.restoringTilt().getAsDouble()));
    }
    PilotSample plain = pilots.apply(PayoffTreatment.PLAIN);
    boolean rare = plain.effectiveSize() < RARE * plain.size();
    if (!rare || !settings.baskets().open() || settings.parity().orElse(false)) {
      return List.of(base);
    }
    OptionalDouble tilt =
        new TiltSearch(
                job.plain().valuation(),
                theta -> theta == 0 ? plain : tiltedPilot(theta, plain.size()))
            .find();
    PayoffTreatment tilted = PayoffTreatment.PLAIN.withTilt(tilt.orElse(0));
    return tilt.isPresent() && moments.hasMoment(4, tilted) ? List.of(base, tilted) : List.of(base);
  }

  /** Each tilt has its own table for each distinct step, so those of a search are not kept. */
  private PilotSample tiltedPilot(double theta, int size) {
    PreparedJob trial = job.forTrial();
    return new PilotSample(
        trial,
        trial.payoff(job.valuation(), PayoffTreatment.PLAIN.withTilt(theta)).orElseThrow(),
        size);
  }

  private boolean canTilt() {
    TreatedPayoff plain = job.payoff(job.valuation(), PayoffTreatment.PLAIN).orElseThrow();
    return !plain.exercisesEarly()
        && plain.simulation().independentSteps().isPresent()
        && plain.simulation().samplers().stream().allMatch(sampler -> sampler.table().isPresent());
  }
}
