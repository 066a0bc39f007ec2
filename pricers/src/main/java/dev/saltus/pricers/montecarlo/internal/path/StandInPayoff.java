package dev.saltus.pricers.montecarlo.internal.path;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Average;
import dev.saltus.api.payoff.Cashflows;
import dev.saltus.api.payoff.Corridor;
import dev.saltus.api.payoff.EarlyExercise;
import dev.saltus.api.payoff.Extreme;
import dev.saltus.api.payoff.GeometricAverage;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Rainbow;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Terminal;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.payoff.Weights;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A contract with cash dividends, as a payoff on the paths of its {@linkplain CashDrops stand-in}.
 * It has no exact form, since it only resembles the same contract on those paths.
 */
final class StandInPayoff implements Payoff {
  private final CashDrops drops;
  private final Payoff contract;
  private final Schedule steps;

  StandInPayoff(CashDrops drops, Schedule steps) {
    this.drops = drops;
    this.contract = drops.valuation().payoff();
    this.steps = steps;
  }

  @Override
  public Schedule schedule() {
    return steps;
  }

  @Override
  public void evaluate(Paths simulated, Cashflows cashflows) {
    Paths paths = drops.truePaths(simulated);
    contract.evaluate(
        paths,
        new Cashflows() {
          @Override
          public void payAtMaturity(double[] amounts) {
            checkDefined(paths, amounts);
            cashflows.payAtMaturity(amounts);
          }

          @Override
          public void payOn(int date, double[] amounts) {
            checkDefined(paths, amounts);
            cashflows.payOn(drops.step(date), amounts);
          }
        });
  }

  /** Refuses a contract that takes the log of a price of 0, or divides by it. */
  private static void checkDefined(Paths paths, double[] amounts) {
    for (int i = 0, count = paths.count(); i < count; i++) {
      if (!Double.isFinite(amounts[i]) && endsAtZero(paths, i)) {
        throw new InvalidInputException(
            "cashDividends",
            "cashDividends can take the price to 0 here, where this contract pays no finite amount;"
                + " cap the payment, or give the dividends as fractions in dividends");
      }
    }
  }

  private static boolean endsAtZero(Paths paths, int path) {
    return paths.dates() > 0
        && IntStream.range(0, paths.assets())
            .anyMatch(asset -> paths.prices(asset, paths.dates() - 1)[path] == 0);
  }

  @Override
  public List<Trait> traits() {
    return contract.traits().stream().flatMap(trait -> onSteps(trait).stream()).toList();
  }

  /** Only hints carry over: a trigger is a promise about the true prices. */
  private Optional<Trait> onSteps(Trait trait) {
    if (trait instanceof Average sum) {
      return Optional.of(new Average(sum.constant(), onSteps(sum.weights()), sum.profile()));
    }
    if (trait instanceof GeometricAverage product) {
      return Optional.of(
          new GeometricAverage(
              product.logConstant(), onSteps(product.weights()), product.profile()));
    }
    if (trait instanceof Corridor corridor) {
      return Optional.of(
          new Corridor(
              onSteps(corridor.lower(), 0),
              onSteps(corridor.upper(), Double.POSITIVE_INFINITY),
              corridor.survived(),
              corridor.breached(),
              corridor.rebate()));
    }
    boolean namesNoDate =
        trait instanceof Terminal
            || trait instanceof Rainbow
            || trait instanceof Extreme
            || trait instanceof EarlyExercise;
    return namesNoDate ? Optional.of(trait) : Optional.empty();
  }

  private Weights onSteps(Weights weights) {
    double[] today = new double[weights.assets()];
    double[][] byStep = new double[weights.assets()][steps.size()];
    for (int asset = 0; asset < today.length; asset++) {
      today[asset] = weights.today(asset);
      for (int date = 0; date < weights.dates(); date++) {
        byStep[asset][drops.step(date)] = weights.on(asset, date);
      }
    }
    return Weights.of(today, byStep);
  }

  private List<Double> onSteps(List<Double> levels, double open) {
    List<Double> byStep = new ArrayList<>(Collections.nCopies(steps.size(), open));
    for (int date = 0; date < levels.size(); date++) {
      byStep.set(drops.step(date), levels.get(date));
    }
    return byStep;
  }

  /** The contract has been checked in its own market. */
  @Override
  public void check(Market market) {}

  @Override
  public double scale(Market market) {
    return drops.valuation().scale();
  }

  @Override
  public double growth() {
    return contract.growth();
  }

  @Override
  public boolean paysSquaredReturns() {
    return contract.paysSquaredReturns();
  }
}
