package dev.saltus.pricers.montecarlo.internal.estimator;

import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.pricing.Increments;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.api.sampling.StepSampler;
import dev.saltus.pricers.internal.Dispersion;
import dev.saltus.pricers.internal.sampling.SampledColumns;
import dev.saltus.pricers.montecarlo.internal.path.CashDrops;
import dev.saltus.pricers.montecarlo.internal.path.Simulation;
import dev.saltus.pricers.montecarlo.internal.path.StepDraws;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/**
 * When to exercise a Bermudan. The price is a Markov chain in one dimension, so a backward
 * induction on a coarse grid of log-returns, with the sampler's own steps, finds a rule close to
 * the best. Paths then value that rule, which can only fall short of the best, and by the square of
 * its error.
 */
final class ExerciseRule {
  private static final int NODES = 2049;
  private static final int CENTRE = NODES / 2;

  /** The draws behind a step's chances; stratified, they err by less than the grid does. */
  private static final int DRAWS = 1 << 14;

  /**
   * The grid reaches this many deviations of the last log-return, beyond which holding is linear in
   * the price.
   */
  private static final double GRID_DEVIATIONS = 8;

  /** Nor does it reach further than this log-return, so that its cells stay narrow. */
  private static final double WIDEST_GRID = 12;

  private final CashDrops drops;
  private final Profile profile;
  private final double[] discounts;
  private final double spacing;

  /** By simulated step and node, the discounted value of going on after any drop. */
  private final double[][] holding;

  ExerciseRule(Simulation simulation, Profile profile) {
    Valuation valuation = simulation.valuation();
    Schedule schedule = valuation.schedule();
    Market market = valuation.market();
    this.drops = simulation.drops();
    this.profile = profile;
    this.discounts = Arrays.stream(schedule.times()).map(market::discount).toArray();
    int last = schedule.size() - 1;
    double carry = Math.abs(market.logGrowth(0, schedule.time(last)));
    this.spacing =
        Math.min(GRID_DEVIATIONS * Dispersion.of(valuation) + carry, WIDEST_GRID) / CENTRE;
    this.holding = new double[last + 1][NODES];
    Increments increments = simulation.increments();
    Map<List<Object>, double[]> transitions = new HashMap<>();
    double[] prices = new double[NODES];
    Arrays.setAll(prices, node -> market.spot(0) * Math.exp((node - CENTRE) * spacing));
    for (int date = last; date > 0; date--) {
      int now = date;
      double[] value = new double[NODES];
      boolean mayExercise = drops.endsOnDate(date);
      DoubleUnaryOperator dropped = price -> drops.afterDrop(0, now, price);
      DoubleUnaryOperator gain =
          price -> discounts[now] * profile.value(dropped.applyAsDouble(price));
      DoubleUnaryOperator goingOn =
          price -> holdingAt(now, Math.log(dropped.applyAsDouble(price) / market.spot(0)));
      Arrays.setAll(
          value,
          node -> drops.pays(0, now) ? goingOn.applyAsDouble(prices[node]) : holding[now][node]);
      if (mayExercise) {
        Arrays.setAll(value, node -> Math.max(value[node], gain.applyAsDouble(prices[node])));
      }
      double drift = increments.drift(0, date);
      expect(
          value,
          transitions.computeIfAbsent(
              List.of(increments.assetLaw(0, date), (float) drift),
              key -> transition(simulation, now)),
          holding[date - 1]);
      if (isConvex(profile)) {
        // The grid cuts off the tails, but waiting is worth at least the profile of the forward.
        double growth =
            market.forward(0, schedule.time(date)) / market.forward(0, schedule.time(date - 1));
        double[] held = holding[date - 1];
        DoubleUnaryOperator least = mayExercise ? gain : goingOn;
        Arrays.setAll(
            held, node -> Math.max(held[node], least.applyAsDouble(prices[node] * growth)));
      }
    }
  }

  private static boolean isConvex(Profile profile) {
    return profile.legs().stream().allMatch(leg -> !leg.digital() && leg.quantity() >= 0);
  }

  /** Returns the chance of each move in nodes, from stratified draws shared between neighbours. */
  private double[] transition(Simulation simulation, int date) {
    double[] chances = new double[2 * NODES + 1];
    Increments increments = simulation.increments();
    SplittableRandom random = new SplittableRandom(date);
    double[] moves = new double[DRAWS];
    Arrays.fill(moves, increments.drift(0, date));
    boolean stratify = true;
    for (int factor = 0; factor < increments.factors(); factor++) {
      StepSampler sampler = simulation.independentSteps().orElseThrow().sampler(date, factor);
      if (sampler == null) {
        continue;
      }
      double[][] uniforms = new double[sampler.dimensions()][DRAWS];
      for (double[] coordinate : uniforms) {
        boolean even = stratify;
        Arrays.setAll(coordinate, i -> even ? (i + 0.5) / DRAWS : SampledColumns.uniform(random));
        stratify = false;
      }
      StepDraws draws = new StepDraws(DRAWS);
      draws.load(uniforms, DRAWS, random.nextLong());
      sampler.sample(draws);
      double loading = increments.loading(0, factor);
      Arrays.setAll(moves, i -> moves[i] + loading * draws.increments()[i]);
    }
    for (double move : moves) {
      double place = Math.max(-NODES, Math.min(NODES - 1, move / spacing)) + NODES;
      int below = (int) place;
      chances[below] += (1 - (place - below)) / DRAWS;
      chances[below + 1] += (place - below) / DRAWS;
    }
    return chances;
  }

  private static void expect(double[] value, double[] chances, double[] out) {
    double[] padded = new double[3 * NODES + 1];
    Arrays.setAll(padded, j -> value[Math.max(0, Math.min(NODES - 1, j - NODES))]);
    for (int move = 0; move < chances.length; move++) {
      double chance = chances[move];
      for (int node = 0; chance > 0 && node < NODES; node++) {
        out[node] += chance * padded[node + move];
      }
    }
  }

  /** Returns the discounted value of going on from a true log-return, which may be −∞. */
  private double holdingAt(int step, double logReturn) {
    double[] held = holding[step];
    double place = logReturn / spacing + CENTRE;
    int below = (int) Math.max(0, Math.min(NODES - 2, place));
    // Beyond the grid, holding goes on in a straight line in the price.
    double share = place - below;
    if (share < 0 || share > 1) {
      share = Math.expm1(share * spacing) / Math.expm1(spacing);
    }
    return held[below] + (held[below + 1] - held[below]) * share;
  }

  /** Writes the discounted payment of each simulated path under the rule. */
  void value(Paths simulated, double[] out) {
    Paths paths = drops.truePaths(simulated);
    int count = paths.count();
    double[] gains = paths.scratch(0);
    Arrays.fill(out, 0, count, 0);
    // Going backwards lets an earlier exercise overwrite a later one.
    for (int date = paths.dates() - 1; date >= 0; date--) {
      int step = drops.step(date);
      profile.values(paths.prices(0, date), gains, count);
      double[] logReturns = paths.logReturns(0, date);
      for (int i = 0; i < count; i++) {
        double gain = discounts[step] * gains[i];
        if (gains[i] > 0 && gain >= holdingAt(step, logReturns[i])) {
          out[i] = gain;
        }
      }
    }
  }
}
