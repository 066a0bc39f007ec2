package dev.saltus.pricers.payoff;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An option on the arithmetic average of a {@link Basket}'s value, over the past fixings, today if
 * it is included, and the dates. It pays at the maturity, which may follow the last date.
 */
public final class AsianBasket extends HoldingsContract {
  private final Fixings fixings;

  private AsianBasket(Holdings holdings, Fixings fixings, Profile option) {
    super(holdings, fixings, option);
    this.fixings = fixings;
  }

  /** Returns a call on the market's assets, with equal weights that sum to 1. */
  public static AsianBasket call(double strike, Schedule dates, Market market) {
    return of(OptionType.CALL, strike, dates, market);
  }

  /** Returns a put on the market's assets, with equal weights that sum to 1. */
  public static AsianBasket put(double strike, Schedule dates, Market market) {
    return of(OptionType.PUT, strike, dates, market);
  }

  /** Returns a call or a put on the market's assets, with equal weights that sum to 1. */
  public static AsianBasket of(OptionType type, double strike, Schedule dates, Market market) {
    return new AsianBasket(Holdings.equal(market), Fixings.on(dates), Profile.option(type, strike));
  }

  /** Returns a copy with one weight for each asset, of either sign. They are not rescaled. */
  public AsianBasket withWeights(double... weights) {
    return new AsianBasket(holdings().replaced(weights), fixings, profile());
  }

  /** Returns a copy in which today's value is a fixing too. */
  public AsianBasket includingSpot() {
    return new AsianBasket(holdings(), fixings.withSpot(), profile());
  }

  /** Returns a copy with the basket's values on the fixing dates that have passed. */
  public AsianBasket withPastFixings(double... values) {
    Arrays.stream(values).forEach(value -> Checks.finite("pastFixings", value));
    return new AsianBasket(holdings(), fixings.withPast(values), profile());
  }

  @Override
  public void check(Market market) {
    super.check(market);
    fixings.check();
    if (holdings().isLongOnly()) {
      fixings.past().forEach(value -> Checks.positive("pastFixings", value));
    }
  }

  @Override
  public List<String> warnings(Market market) {
    List<Double> weights = holdings().weights();
    return fixings.warnings(
        IntStream.range(0, weights.size())
            .mapToDouble(asset -> weights.get(asset) * market.spot(asset))
            .sum());
  }

  static final class PayoffFactory extends Factory<Payoff> {
    private static final Parameter<List<Double>> PAST_FIXINGS =
        Parameter.numbers("pastFixings", Range.any(), "the basket's values on past fixing dates")
            .optional();

    PayoffFactory() {
      super(
          Payoff.class,
          "asian-basket",
          "An option on the average value of a basket",
          ContractKeys.OPTION,
          ContractKeys.SIGNED_STRIKE,
          ContractKeys.MATURITY,
          ContractKeys.FIXING_DATES,
          Holdings.KEY,
          ContractKeys.AVERAGE_SPOT,
          PAST_FIXINGS);
    }

    @Override
    public Payoff create(Arguments arguments) {
      List<Double> past = arguments.find(PAST_FIXINGS).orElse(List.of());
      AsianBasket basket =
          AsianBasket.of(
                  ContractKeys.option(arguments),
                  arguments.get(ContractKeys.SIGNED_STRIKE),
                  ContractKeys.fixings(arguments, !past.isEmpty()),
                  arguments.market())
              .withPastFixings(ContractKeys.array(past));
      basket =
          arguments
              .find(Holdings.KEY)
              .map(ContractKeys::array)
              .map(basket::withWeights)
              .orElse(basket);
      return arguments.get(ContractKeys.AVERAGE_SPOT) ? basket.includingSpot() : basket;
    }
  }
}
