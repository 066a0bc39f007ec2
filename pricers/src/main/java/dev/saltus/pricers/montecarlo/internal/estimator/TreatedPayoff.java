package dev.saltus.pricers.montecarlo.internal.estimator;

import dev.saltus.api.clock.AffineExponent;
import dev.saltus.api.clock.Clock;
import dev.saltus.api.clock.TimeChange;
import dev.saltus.api.control.SampleBlock;
import dev.saltus.api.control.Smoothing;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.payoff.Autocall;
import dev.saltus.api.payoff.Corridor;
import dev.saltus.api.payoff.EarlyExercise;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Terminal;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.montecarlo.internal.path.PathBuffer;
import dev.saltus.pricers.montecarlo.internal.path.Simulation;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * A payoff under its treatment, on the paths of one simulation: what is averaged before controls.
 * Immutable.
 */
public final class TreatedPayoff {
  /** The work for a path beyond its steps: the payoff, the discounting and the tallies. */
  public static final double OVERHEAD = 3;

  private final Simulation simulation;
  private final Smoothing.@Nullable Smoothed smoothed;
  private final @Nullable BiConsumer<Paths, double[]> exercise;
  private final @Nullable ParitySplit parity;
  private final boolean weighted;

  private TreatedPayoff(
      Simulation simulation, Smoothing.@Nullable Smoothed smoothed, boolean parity) {
    Valuation valuation = simulation.drops().valuation();
    this.simulation = simulation;
    this.smoothed = smoothed;
    this.exercise =
        valuation.payoff().exactForm().orElse(null) instanceof EarlyExercise early
            ? exerciseRule(simulation, early.profile())
            : null;
    this.parity = parity ? ParitySplit.of(valuation).orElseThrow() : null;
    this.weighted = simulation.isWeighted();
  }

  private static BiConsumer<Paths, double[]> exerciseRule(Simulation simulation, Profile profile) {
    return simulation.valuation().increments().isPresent()
        ? new ExerciseRule(simulation, profile)::value
        : new RegressedExerciseRule(simulation, profile)::value;
  }

  /**
   * Returns the treated payoff, or nothing if the treatment's smoothing does not serve the
   * simulation.
   */
  static Optional<TreatedPayoff> of(Simulation simulation, PayoffTreatment treatment) {
    if (!treatment.isSmoothed()) {
      return Optional.of(new TreatedPayoff(simulation, null, treatment.parity()));
    }
    if (simulation.generator().isWeighted()
        || simulation
            .drops()
            .valuation()
            .featureUnhandledBy(treatment.smoothing().instance())
            .isPresent()) {
      return Optional.empty();
    }
    return treatment
        .smoothing()
        .instance()
        .prepare(simulation)
        .map(smoothed -> new TreatedPayoff(simulation, smoothed, treatment.parity()));
  }

  public Simulation simulation() {
    return simulation;
  }

  public boolean isWeighted() {
    return weighted;
  }

  /**
   * Returns the share of the payoff's jumps that are still jumps to a move of the log-price of this
   * size. A smoothing of the whole contract blurs each with the law of a step, or of half of one,
   * and the peak of a short pure-jump step blurs nothing.
   */
  public double shareOfJumpsLeft(double move) {
    Trait form = simulation.valuation().payoff().exactForm().orElse(null);
    boolean onLevels = form instanceof Corridor || form instanceof Terminal;
    if (smoothed != null
        && simulation.hasGaussianSteps()
        && (onLevels || form instanceof Autocall)) {
      return shareLeftByFirstStep(move);
    }
    if (smoothed == null || !onLevels || simulation.valuation().increments().isEmpty()) {
      return 1;
    }
    return simulation.increments().distinctLaws().stream()
        .filter(StepLaw::isRandom)
        .mapToDouble(law -> Math.exp(law.log(Complex.ofCartesian(1 / move, 0)).getReal() / 2))
        .max()
        .orElse(1);
  }

  /**
   * On a clock the first date's jumps are blurred least. A direction that all steps share takes
   * about that part of the first step's variance which the step has of the whole time.
   */
  private double shareLeftByFirstStep(double move) {
    Schedule schedule = simulation.valuation().schedule();
    double first = Arrays.stream(schedule.times()).filter(time -> time > 0).min().orElse(0);
    double frequency = Math.sqrt(first / schedule.time(schedule.size() - 1)) / move;
    TimeChange change = simulation.valuation().clockedSteps().orElseThrow().timeChange(0, 0);
    double decay =
        change.process().logMgf(Complex.ofCartesian(0, frequency * change.scale())).getReal();
    Clock clock = change.clock();
    AffineExponent left =
        clock.transform(first, Complex.ofCartesian(decay, 0), Complex.ZERO, Complex.ZERO);
    return Math.exp(left.at(clock.v0()).getReal() / 2);
  }

  public boolean exercisesEarly() {
    return exercise != null;
  }

  double numericalError() {
    return smoothed == null ? 0 : smoothed.numericalError();
  }

  /**
   * Returns the work for one path. A smoothing builds the plain paths only for controls, or for
   * their Gaussian steps.
   */
  public double cost(List<ControlTerm> terms) {
    boolean withControls =
        terms.stream().anyMatch(term -> !term.basket().equals(WeightControl.BASKET));
    double paths =
        smoothed == null || withControls || simulation.hasGaussianSteps()
            ? simulation.generator().cost()
            : 0;
    double rule = exercise == null ? 0 : simulation.valuation().schedule().size();
    return OVERHEAD
        + simulation.proposalCost()
        + simulation.drops().cost()
        + paths
        + rule
        + (smoothed == null ? 0 : smoothed.cost());
  }

  public Worker newWorker() {
    if (smoothed != null) {
      return new Worker(smoothed.evaluator());
    }
    BiConsumer<Paths, double[]> rule = exercise;
    return new Worker(
        rule != null
            ? (block, out) -> rule.accept(block.paths(), out)
            : (block, out) -> simulation.valuation().value(block.paths(), out));
  }

  /** Evaluates the treated payoff on one thread. */
  public final class Worker {
    private final BiConsumer<SampleBlock, double[]> payoff;

    private Worker(BiConsumer<SampleBlock, double[]> payoff) {
      this.payoff = payoff;
    }

    /**
     * Writes the treated payoff, and what gives the mean of the payoff itself and of its square.
     */
    public void evaluate(PathBuffer buffer, double[] out, double[] plain, double[] squares) {
      payoff.accept(buffer, out);
      int count = buffer.count();
      System.arraycopy(out, 0, plain, 0, count);
      for (int i = 0; i < count; i++) {
        squares[i] = plain[i] * plain[i];
      }
      if (parity != null) {
        parity.subtract(buffer.paths(), out);
      }
      if (weighted) {
        buffer.weigh(out);
        buffer.weigh(plain);
        buffer.weigh(squares);
      }
    }
  }
}
