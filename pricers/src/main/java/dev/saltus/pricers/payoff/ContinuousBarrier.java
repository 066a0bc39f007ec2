package dev.saltus.pricers.payoff;

import dev.saltus.api.Checks;
import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.ContinuousCorridor;
import dev.saltus.api.payoff.ContinuousPayoff;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Trait;
import java.util.List;
import java.util.Optional;

/** A {@link Barrier} that is watched at every moment. */
final class ContinuousBarrier implements ContinuousPayoff {
  private final Barrier terms;
  private final ContinuousCorridor form;

  ContinuousBarrier(Barrier terms, ContinuousCorridor form) {
    this.terms = terms.on(Schedule.at(terms.schedule().maturity()));
    this.form = form;
  }

  @Override
  public Payoff onDates(Schedule dates) {
    return terms.on(dates);
  }

  @Override
  public Schedule schedule() {
    return terms.schedule();
  }

  @Override
  public Optional<Trait> exactForm() {
    return Optional.of(form);
  }

  @Override
  public void check(Market market) {
    terms.check(market);
  }

  @Override
  public double scale(Market market) {
    return terms.scale(market);
  }

  @Override
  public double growth() {
    return terms.growth();
  }

  @Override
  public List<String> warnings(Market market) {
    double spot = market.spot(0);
    if (form.contains(spot)) {
      return List.of();
    }
    return List.of(
        "The spot "
            + Checks.text(spot)
            + " is "
            + terms.side(spot)
            + ", so the barrier is touched today"
            + (form.rebate() > 0
                ? " and the rebate is due; set touched: true if it has been paid."
                : "."));
  }
}
