package dev.saltus.calibration.chain.internal.fitting;

import dev.saltus.api.model.MarginalModel;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.calibration.internal.ModelSmile;
import dev.saltus.numerics.Black;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** The mid volatilities of one expiry, by rising strike. Nobody changes its arrays. */
public final class MarketSmile {
  /**
   * A share of the forward that is far below any tick and far above the noise of a shared contour.
   * Added to the model's price and to the quote's, it gives both a volatility that is smooth.
   */
  private static final double CUSHION = 1e-10;

  /** The cushion takes over a price below this share of the forward. */
  private static final double FAINT = 10 * CUSHION;

  private final double time;
  private final double forward;
  private final double[] strikes;
  private final double[] mids;
  private final int standsFor;
  private final double[] logStrikes;
  private final double[] cushionedMids;

  /** Takes a volatility for each strike. */
  public MarketSmile(double time, double forward, double[] strikes, double[] mids) {
    this(time, forward, strikes, mids, strikes.length);
  }

  private MarketSmile(double time, double forward, double[] strikes, double[] mids, int standsFor) {
    this.time = time;
    this.forward = forward;
    this.strikes = strikes;
    this.mids = mids;
    this.standsFor = standsFor;
    this.logStrikes = Arrays.stream(strikes).map(strike -> Math.log(strike / forward)).toArray();
    this.cushionedMids = eachQuote(q -> cushioned(q, price(q, mids[q])));
  }

  /**
   * Returns at most {@code count} positions in a list, evenly spread from the first to the last.
   */
  static IntStream spread(int size, int count) {
    return size <= count
        ? IntStream.range(0, size)
        : IntStream.range(0, count).map(k -> (int) Math.round(k * (size - 1.0) / (count - 1)));
  }

  /** Returns the mean of some smiles' volatilities at the money. */
  static double level(List<MarketSmile> smiles) {
    return smiles.stream().mapToDouble(MarketSmile::atTheMoney).average().orElseThrow();
  }

  /** Returns a model's exact smiles at the same strikes. */
  static List<ModelSmile> under(List<MarketSmile> smiles, MarginalModel model) {
    return smiles.parallelStream().map(smile -> smile.under(model)).toList();
  }

  ModelSmile under(MarginalModel model) {
    return new ModelSmile(model, time, forward, strikes);
  }

  double time() {
    return time;
  }

  int size() {
    return strikes.length;
  }

  /** Returns the count of quotes before any thinning. */
  int standsFor() {
    return standsFor;
  }

  /** Returns the logarithms of strike over forward. */
  double[] logStrikes() {
    return logStrikes;
  }

  /** Returns the volatility of the strike nearest to the forward. */
  double atTheMoney() {
    return mids[
        IntStream.range(0, size())
            .boxed()
            .min(Comparator.comparingDouble(q -> Math.abs(logStrikes[q])))
            .orElseThrow()];
  }

  /** Returns a copy with at most this many of the quotes. */
  MarketSmile thinned(int count) {
    return only(spread(size(), count).toArray());
  }

  /** Returns a copy with the quotes at some rising positions. */
  MarketSmile only(int[] quotes) {
    return new MarketSmile(
        time,
        forward,
        Arrays.stream(quotes).mapToDouble(q -> strikes[q]).toArray(),
        Arrays.stream(quotes).mapToDouble(q -> mids[q]).toArray(),
        standsFor);
  }

  /** Returns a model's volatilities less the mids. */
  double[] plainErrors(MarginalModel model) {
    return MathArrays.ebeSubtract(under(model).volatilities(), mids);
  }

  /** Returns the errors of prices out of the money, given as shares of the forward. */
  double[] cushionedErrors(double[] prices) {
    return eachQuote(q -> cushioned(q, prices[q]) - cushionedMids[q]);
  }

  /** Returns the same for an exact smile. */
  double[] cushionedErrors(ModelSmile model) {
    double[] volatilities = model.volatilities();
    return cushionedErrors(eachQuote(q -> price(q, volatilities[q])));
  }

  /** Returns the derivative of each of those errors in its price. */
  double[] errorSlopes(double[] errors) {
    return eachQuote(q -> 1 / vega(q, cushionedMids[q] + errors[q]));
  }

  /** Returns how many quotes are so cheap that the cushion hides their errors. */
  int faintQuotes() {
    return (int) IntStream.range(0, size()).filter(q -> price(q, mids[q]) < FAINT).count();
  }

  private double[] eachQuote(IntToDoubleFunction function) {
    double[] values = new double[strikes.length];
    Arrays.setAll(values, function);
    return values;
  }

  private OptionType type(int quote) {
    return strikes[quote] < forward ? OptionType.PUT : OptionType.CALL;
  }

  double mid(int quote) {
    return mids[quote];
  }

  /** Returns Black's price out of the money, as a share of the forward. */
  double price(int quote, double volatility) {
    return Black.price(type(quote), 1, strikes[quote] / forward, volatility, time);
  }

  /** Returns the derivative of that price. */
  double vega(int quote, double volatility) {
    return Black.vega(1, strikes[quote] / forward, volatility, time);
  }

  /** A price beyond any volatility gets an infinite one, at which no search stays. */
  private double cushioned(int quote, double price) {
    return Black.impliedVolatility(
            type(quote), 1, strikes[quote] / forward, time, Math.max(price, 0) + CUSHION)
        .orElse(Double.POSITIVE_INFINITY);
  }
}
