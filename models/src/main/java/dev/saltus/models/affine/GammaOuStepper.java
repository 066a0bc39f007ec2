package dev.saltus.models.affine;

import dev.saltus.api.Checks;
import dev.saltus.api.clock.ClockDraws;
import dev.saltus.api.clock.ClockRequest;
import dev.saltus.api.clock.ClockStepper;
import dev.saltus.api.payoff.Schedule;
import java.util.Arrays;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * Draws a {@link GammaOuClock} exactly, with two uniforms for each of a path's largest jumps.
 *
 * <p>If Γ are the arrivals of a Poisson process of rate 1, the numbers log(m/Γ)/b that are above 0
 * are a Poisson count, of mean m, of exponential jumps. They come largest first, and shrink to 0
 * before they vanish. The second uniform picks a step, by shares that a Greek does not move, and a
 * place within it. So paths are continuous in the parameters and the dates.
 */
final class GammaOuStepper implements ClockStepper {
  /** The uniforms serve so many times the mean count, and so much more, for the sake of Greeks. */
  private static final double COUNT_MARGIN = 1.2;

  private static final double LEAST_COUNT = 0.05;

  // The work, in table steps, for a jump, for a step, and for a uniform that goes unused.
  private static final double JUMP_COST = 20;
  private static final double STEP_COST = 0.5;
  private static final double UNIFORM_COST = 0.3;

  private final GammaOuClock clock;
  private final ClockRequest request;
  private final int jumps;

  /** The share of the jumps' places that lies before each step, and then 1. */
  private final double[] edges;

  /** By step, m: the mean count if all the time had that step's rate of jumps for each share. */
  private final double[] levels;

  private final double highestLevel;

  GammaOuStepper(GammaOuClock clock, ClockRequest request) {
    this.clock = clock;
    this.request = request;
    if (request.original().orElse(null) instanceof GammaOuStepper original) {
      this.edges = original.edges;
      this.jumps = original.jumps;
    } else {
      double[] ends = new double[request.steps() + 1];
      Arrays.setAll(ends, step -> step == 0 ? 0 : ends[step - 1] + request.length(step - 1));
      double years = ends[request.steps()];
      this.edges = Arrays.stream(ends).map(end -> years == 0 ? 0 : end / years).toArray();
      double mean = COUNT_MARGIN * clock.jumpRate() * years + LEAST_COUNT;
      Checks.require(
          mean < Schedule.MAX_DATES,
          "a",
          clock.a(),
          "give fewer than " + Schedule.MAX_DATES + " jumps on a path");
      int enough = (int) mean;
      while (chanceOfMore(enough, mean) > request.accuracy()) {
        enough++;
      }
      this.jumps = years == 0 ? 0 : enough;
    }
    this.levels = new double[request.steps()];
    Arrays.setAll(
        levels,
        step ->
            edges[step + 1] == edges[step]
                ? 0
                : clock.jumpRate() * request.length(step) / (edges[step + 1] - edges[step]));
    this.highestLevel = Arrays.stream(levels).max().orElse(0);
  }

  private static double chanceOfMore(int count, double mean) {
    return RegularizedGamma.P.value(count + 1, mean);
  }

  @Override
  public int dimensions() {
    return 2 * jumps;
  }

  @Override
  public void advance(ClockDraws draws) {
    int count = draws.count();
    for (int step = 0; step < levels.length; step++) {
      Arrays.fill(draws.times(step), 0, count, 0);
      Arrays.fill(draws.noises(step), 0, count, 0);
      Arrays.fill(draws.rates(step), 0, count, 0);
    }
    for (int path = 0; path < count; path++) {
      double arrival = 0;
      for (int jump = 0; jump < jumps; jump++) {
        arrival -= Math.log(draws.uniforms(2 * jump)[path]);
        if (arrival >= highestLevel) {
          break;
        }
        addJump(draws, path, arrival, draws.uniforms(2 * jump + 1)[path]);
      }
    }
    double[] start = draws.scratch(0);
    Arrays.fill(start, 0, count, clock.v0());
    for (int step = 0; step < levels.length; step++) {
      double[] before = step == 0 ? start : draws.rates(step - 1);
      double[] times = draws.times(step);
      double[] rates = draws.rates(step);
      double memory = Decay.integral(clock.lambda(), request.length(step));
      double fading = Math.exp(-clock.lambda() * request.length(step));
      for (int i = 0; i < count; i++) {
        times[i] += memory * before[i];
        rates[i] += fading * before[i];
      }
    }
  }

  private void addJump(ClockDraws draws, int path, double arrival, double place) {
    int found = Arrays.binarySearch(edges, place);
    int step = found >= 0 ? found : -found - 2;
    if (arrival < levels[step]) {
      double size = Math.log(levels[step] / arrival) / clock.b();
      double left =
          request.length(step) * (edges[step + 1] - place) / (edges[step + 1] - edges[step]);
      double memory = Decay.integral(clock.lambda(), left);
      draws.noises(step)[path] += size;
      draws.times(step)[path] += size * memory;
      draws.rates(step)[path] += size * Math.max(1 - clock.lambda() * memory, 0);
    }
  }

  @Override
  public double errorBound(double perTime, double perNoise) {
    return chanceOfMore(jumps, highestLevel);
  }

  @Override
  public double cost() {
    return JUMP_COST * (highestLevel + 0.3)
        + STEP_COST * levels.length
        + UNIFORM_COST * dimensions();
  }
}
