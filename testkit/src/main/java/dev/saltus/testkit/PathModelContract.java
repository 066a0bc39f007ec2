package dev.saltus.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.market.Asset;
import dev.saltus.api.market.Curve;
import dev.saltus.api.market.Dividend;
import dev.saltus.api.market.Market;
import dev.saltus.api.path.PathGenerator;
import dev.saltus.api.path.PathModel;
import dev.saltus.api.payoff.Average;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Weights;
import dev.saltus.api.pricing.Valuation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What every {@link PathModel} and its {@link PathGenerator} must obey. */
public abstract class PathModelContract {
  private static final int PATHS = 1 << 16;
  private static final Schedule DATES = Schedule.of(1, 0, 0.15, 0.5, 0.9);

  /** Creates the tests. */
  protected PathModelContract() {}

  /** Returns the model. Its prices must have a variance. */
  protected abstract PathModel model();

  /**
   * Returns the paths of a put on the last price of the first asset, in a market with a curve and a
   * dividend.
   */
  private ReferenceGeneration put(Schedule schedule) {
    List<Dividend> dividends = List.of(new Dividend(0.4, 0.03));
    List<Asset> assets =
        IntStream.range(0, model().assets())
            .mapToObj(a -> new Asset("asset" + a, 100 + a, Curve.flat(0.01), dividends))
            .toList();
    Market market = new Market(assets, Curve.of(new double[] {0.3, 1}, new double[] {0.02, 0.05}));
    double[][] last = new double[assets.size()][schedule.size()];
    last[0][schedule.size() - 1] = 1;
    Average put =
        new Average(
            0, Weights.of(new double[assets.size()], last), Profile.option(OptionType.PUT, 97));
    return new ReferenceGeneration(
        Valuation.of(model(), market, ReferenceCases.payoff(schedule, put)));
  }

  private static ReferenceGeneration.Generated run(ReferenceGeneration request) {
    PathGenerator generator = request.generator();
    return request.run(generator, ReferenceGeneration.points(generator.dimensions(), PATHS), PATHS);
  }

  private static double bias(ReferenceGeneration request) {
    return (request.generator().errorBound().orElse(0) + ReferenceGeneration.BIAS)
        * request.valuation().scale();
  }

  /** Every price is written, with its log-return, and has its forward as its mean. */
  @Test
  public final void meansAreTheForwards() {
    assertThat(model().strip(DATES.maturity()).contains(1))
        .as("whether the strip holds 1")
        .isTrue();
    ReferenceGeneration request = put(DATES);
    Market market = request.valuation().market();
    ReferenceGeneration.Generated paths = run(request);
    for (int asset = 0; asset < model().assets(); asset++) {
      for (int date = 0; date < DATES.size(); date++) {
        double[] prices = paths.prices(asset, date);
        String name = "asset " + asset + " on date " + date;
        SampleStatistics.of(PATHS, i -> paths.weights()[i] * prices[i])
            .assertMean(name, market.forward(asset, DATES.time(date)), bias(request));
        assertThat(paths.logReturns(asset, date)[0])
            .as("the log-return of " + name)
            .isCloseTo(Math.log(prices[0] / market.spot(asset)), within(1e-10));
      }
    }
  }

  /** The law on a date does not depend on which dates come before it. */
  @Test
  public final void earlierDatesChangeNothing() {
    ReferenceGeneration stepped = put(DATES);
    ReferenceGeneration direct = put(Schedule.of(1, 0.9));
    SampleStatistics expected = price(direct);
    price(stepped)
        .assertMean(
            "a put, reached in several steps",
            expected.mean(),
            5 * expected.error() + bias(stepped) + bias(direct));
  }

  private static SampleStatistics price(ReferenceGeneration request) {
    ReferenceGeneration.Generated paths = run(request);
    double[] values = paths.values();
    return SampleStatistics.of(PATHS, i -> paths.weights()[i] * values[i]);
  }

  /**
   * A path is a function of its point, which it leaves as it is, and not of its block or of earlier
   * calls.
   */
  @Test
  public final void aPathDependsOnItsPointAlone() {
    ReferenceGeneration request = put(DATES);
    PathGenerator generator = request.generator();
    double[][] points = ReferenceGeneration.points(generator.dimensions(), 64);
    double[] all = request.run(generator, points, 64).prices(0, DATES.size() - 1);
    assertThat(points)
        .as("the uniforms")
        .isDeepEqualTo(ReferenceGeneration.points(generator.dimensions(), 64));
    double[][] later =
        Arrays.stream(points).map(row -> Arrays.copyOfRange(row, 57, 64)).toArray(double[][]::new);
    assertThat(request.run(generator, later, 7).prices(0, DATES.size() - 1))
        .startsWith(Arrays.copyOfRange(all, 57, 64));
  }

  /** Each series has a coordinate of its own on every date, and the work is counted. */
  @Test
  public final void theLayoutIsSound() {
    PathGenerator generator = put(DATES).generator();
    int[][] series = generator.stepCoordinates();
    assertThat(Arrays.stream(series))
        .allSatisfy(coordinates -> assertThat(coordinates).hasSize(DATES.size()));
    assertThat(Arrays.stream(series).flatMapToInt(Arrays::stream))
        .doesNotHaveDuplicates()
        .allMatch(coordinate -> coordinate >= 0 && coordinate < generator.dimensions());
    assertThat(generator.cost()).as("the cost").isFinite().isPositive();
  }
}
