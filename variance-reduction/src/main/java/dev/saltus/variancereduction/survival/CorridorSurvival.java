package dev.saltus.variancereduction.survival;

import dev.saltus.api.control.SampleBlock;
import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.control.Smoothing;
import dev.saltus.api.inversion.QuantileTable;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.payoff.Corridor;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Ties;
import dev.saltus.api.pricing.Increments;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.numerics.contour.Approximation;
import dev.saltus.numerics.contour.ProfileMean;
import dev.saltus.variancereduction.internal.Corridors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * A {@link Corridor}, or a digital, on paths that never leave. The last step is taken in closed
 * form, and what a breached path gets is a plain option with a known mean. A contract with one date
 * is sampled half way there, so that its price is still an estimate with an error of its own.
 */
final class CorridorSurvival implements Smoothing.Smoothed {
  /** The relative distance from a level within which a price may be a tie. */
  private static final double ROUNDING = 1e-12;

  /** One sampled step, with the logs of its corridor and the discounted rebate. */
  private record CorridorStep(
      int date, QuantileTable table, double drift, double lower, double upper, double rebate) {}

  private final List<CorridorStep> steps = new ArrayList<>();
  private final LastStep last;
  private final double lastRebate;
  private final double logSpot;
  private final Approximation breached;
  private final double scale;

  private CorridorSurvival(SimulationRequest request, Corridor corridor) {
    Valuation valuation = request.valuation();
    Increments increments = request.increments();

    int end = increments.dates() - 1;
    int first = firstAhead(increments);
    for (int date = first; date < end; date++) {
      steps.add(
          new CorridorStep(
              date,
              request.table(date, 0).orElseThrow(),
              increments.drift(0, date),
              Math.log(Ties.upperEdge(corridor.lower().get(date))),
              Math.log(Ties.lowerEdge(corridor.upper().get(date))),
              corridor.rebate() * valuation.discount(date)));
    }
    double time = valuation.schedule().time(end);
    StepLaw lastLaw = increments.law(end, 0);
    if (end == first) {
      Increments halves = increments.on(Schedule.of(time, time / 2, time));
      lastLaw = halves.law(1, 0);
      double none = Double.POSITIVE_INFINITY;
      steps.add(new CorridorStep(end, request.tabulate(halves.law(0, 0)), 0, -none, none, 0));
    }
    Profile extra = corridor.survived().plus(corridor.breached().times(-1));
    this.last =
        new LastStep(
            request,
            lastLaw,
            increments.drift(0, end),
            extra.times(valuation.discount()),
            corridor.lower().get(end),
            corridor.upper().get(end));
    this.lastRebate = corridor.rebate() * valuation.discount(end);
    this.logSpot = Math.log(valuation.market().spot(0));
    StepLaw whole = increments.on(Schedule.at(time)).law(0, 0);
    double forward = valuation.market().forward(0, time);
    this.breached =
        ProfileMean.of(corridor.breached(), whole, forward, request.tolerance())
            .times(valuation.discount());
    this.scale = valuation.scale();
  }

  static Optional<Smoothing.Smoothed> prepare(SimulationRequest request) {
    Increments increments = request.increments();
    boolean tabulated =
        increments.dates() > 0
            && increments.isOneFactor()
            && IntStream.range(firstAhead(increments), increments.dates())
                .allMatch(k -> request.table(k, 0).isPresent());
    return Corridors.of(request.valuation())
        .filter(corridor -> tabulated)
        .filter(
            corridor ->
                firstAhead(increments) == 0
                    || isClearlyInside(corridor, request.valuation().market().spot(0)))
        .map(corridor -> new CorridorSurvival(request, corridor));
  }

  /** Returns the first date after today. */
  private static int firstAhead(Increments increments) {
    return increments.length(0) == 0 && increments.dates() > 1 ? 1 : 0;
  }

  /**
   * A date of today that the spot survives changes nothing. Whether one on a level does is for the
   * contract to say.
   */
  private static boolean isClearlyInside(Corridor corridor, double spot) {
    return spot > corridor.lower().get(0) * (1 + ROUNDING)
        && spot < corridor.upper().get(0) * (1 - ROUNDING);
  }

  @Override
  public BiConsumer<SampleBlock, double[]> evaluator() {
    return new SurvivingPaths()::evaluate;
  }

  @Override
  public double cost() {
    double cost = 20;
    for (CorridorStep step : steps) {
      cost +=
          1.5 + (Double.isFinite(step.lower()) ? 4 : 0) + (Double.isFinite(step.upper()) ? 4 : 0);
    }
    return cost;
  }

  @Override
  public double numericalError() {
    return breached.error() + scale * last.errorBound();
  }

  private final class SurvivingPaths {
    private double[] logPrices = new double[0];
    private double[] alive = logPrices;
    private double[] steered = logPrices;
    private double[] moves = logPrices;
    private double[] unused = logPrices;

    void evaluate(SampleBlock block, double[] out) {
      int count = block.count();
      if (logPrices.length < count) {
        logPrices = new double[count];
        alive = new double[count];
        steered = new double[count];
        moves = new double[count];
        unused = new double[count];
      }
      Arrays.fill(logPrices, logSpot);
      Arrays.fill(alive, 1);
      Arrays.fill(out, 0, count, breached.value());
      for (CorridorStep step : steps) {
        take(step, block.uniforms(step.date(), 0), count, out);
      }
      for (int i = 0; i < count; i++) {
        if (alive[i] > 0) {
          double rebate = lastRebate == 0 ? 0 : lastRebate * (1 - last.survival(logPrices[i]));
          out[i] += alive[i] * (last.mean(logPrices[i]) + rebate);
        }
      }
    }

    private void take(CorridorStep step, double[] uniforms, int count, double[] out) {
      QuantileTable table = step.table();
      boolean hasLower = Double.isFinite(step.lower());
      boolean hasUpper = Double.isFinite(step.upper());
      for (int i = 0; i < count; i++) {
        logPrices[i] += step.drift();
        double from = hasLower ? table.cdf(step.lower() - logPrices[i]) : 0;
        double inside = (hasUpper ? table.cdf(step.upper() - logPrices[i]) : 1) - from;
        out[i] += alive[i] * (1 - inside) * step.rebate();
        alive[i] *= inside;
        steered[i] = from + inside * uniforms[i];
      }
      table.quantiles(steered, moves, unused, count);
      for (int i = 0; i < count; i++) {
        logPrices[i] += moves[i];
      }
    }
  }
}
