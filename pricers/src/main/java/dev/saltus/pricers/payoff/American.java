package dev.saltus.pricers.payoff;

import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.ContinuousExercise;
import dev.saltus.api.payoff.ContinuousPayoff;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Trait;
import java.util.Arrays;
import java.util.Optional;

/**
 * An option that its holder may exercise at any moment from today to the maturity, also just before
 * a dividend, and that pays at that moment.
 */
public final class American implements ContinuousPayoff {
  /**
   * The share of its time by which a call's date comes early. It is ten times what a dividend
   * counts as rounding, and moves a price by about 1e-12 of its scale.
   */
  private static final double INSTANT = 1e-11;

  private final ContinuousExercise form;
  private final European european;

  private American(OptionType type, double strike, double maturity) {
    this.european = European.of(type, strike, maturity);
    this.form = new ContinuousExercise(type, strike);
  }

  /** Returns a call; the strike and the maturity, in years, are at least 0. */
  public static American call(double strike, double maturity) {
    return of(OptionType.CALL, strike, maturity);
  }

  /** Returns a put; the strike and the maturity, in years, are at least 0. */
  public static American put(double strike, double maturity) {
    return of(OptionType.PUT, strike, maturity);
  }

  /** Returns a call or a put. */
  public static American of(OptionType type, double strike, double maturity) {
    return new American(type, strike, maturity);
  }

  /**
   * Returns a Bermudan. On the date of a dividend a put is best exercised after the drop and a call
   * before it, so a call's dates come an instant early.
   */
  @Override
  public Payoff onDates(Schedule dates) {
    double share = form.type() == OptionType.CALL ? 1 - INSTANT : 1;
    double[] times = Arrays.stream(dates.times()).map(time -> share * time).toArray();
    return Bermudan.of(form.type(), form.strike(), Schedule.of(share * dates.maturity(), times));
  }

  @Override
  public Schedule schedule() {
    return european.schedule();
  }

  @Override
  public Optional<Trait> exactForm() {
    return Optional.of(form);
  }

  @Override
  public double scale(Market market) {
    return european.scale(market);
  }

  @Override
  public double growth() {
    return european.growth();
  }

  static final class PayoffFactory extends LevelContract.OptionFactory {
    PayoffFactory() {
      super(
          "american",
          "A call or a put that may be exercised at any moment",
          (type, strike, maturity, market) -> of(type, strike, maturity));
    }
  }
}
