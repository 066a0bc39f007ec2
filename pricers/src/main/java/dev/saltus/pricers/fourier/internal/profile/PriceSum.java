package dev.saltus.pricers.fourier.internal.profile;

import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Average;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Weights;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.internal.UnsupportedJob;
import java.util.ArrayList;
import java.util.List;

/**
 * An {@link Average} with what is known today folded into its profile.
 *
 * @param terms the prices after today that have a weight, by date
 * @param payoff today's value as a function of the weighted sum of those prices
 */
public record PriceSum(List<WeightedPrice> terms, Profile payoff) {
  /** One weighted price, with the mean of that product. */
  public record WeightedPrice(int asset, int date, double weight, double mean) {}

  public static PriceSum of(Valuation valuation, Average average) {
    Weights weights = average.weights();
    Market market = valuation.market();
    List<WeightedPrice> terms = new ArrayList<>();
    double known = average.constant();
    for (int asset = 0; asset < weights.assets(); asset++) {
      known += weights.today(asset) * market.spot(asset);
    }
    for (int date = 0; date < weights.dates(); date++) {
      for (int asset = 0; asset < weights.assets(); asset++) {
        double weight = weights.on(asset, date);
        if (valuation.schedule().time(date) == 0) {
          known += weight * market.spot(asset);
        } else if (weight != 0) {
          double forward = market.forward(asset, valuation.schedule().time(date));
          terms.add(new WeightedPrice(asset, date, weight, weight * forward));
        }
      }
    }
    Profile payoff = Profiles.substituted(average.profile(), known, 1);
    return new PriceSum(terms, payoff.times(valuation.discount()));
  }

  public boolean isOfOneAsset() {
    return terms.stream().allMatch(term -> term.asset == terms.get(0).asset);
  }

  public double mean() {
    return terms.stream().mapToDouble(WeightedPrice::mean).sum();
  }

  /** Returns the one plain option on two prices of one date, and refuses any other sum. */
  public Profile.Leg optionOnTwoPrices() {
    if (terms.size() > 2 || terms.get(0).date != terms.get(1).date) {
      throw new UnsupportedJob("a sum over several assets may hold only two prices, of one date");
    }
    if (payoff.legs().size() != 1 || payoff.legs().get(0).digital()) {
      throw new UnsupportedJob("a sum over two assets may carry only one plain option");
    }
    return payoff.legs().get(0);
  }

  /** Returns whether every option is sure to be exercised or sure not to be. */
  public boolean isLinear() {
    boolean rises = terms.stream().anyMatch(term -> term.weight > 0);
    boolean falls = terms.stream().anyMatch(term -> term.weight < 0);
    return payoff.legs().stream()
        .noneMatch(
            leg -> (rises && falls) || (rises && leg.strike() > 0) || (falls && leg.strike() < 0));
  }
}
