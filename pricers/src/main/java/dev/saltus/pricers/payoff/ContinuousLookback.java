package dev.saltus.pricers.payoff;

import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.ContinuousExtreme;
import dev.saltus.api.payoff.ContinuousPayoff;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Trait;
import java.util.List;
import java.util.Optional;

/** A {@link Lookback} on the extreme over every moment. */
final class ContinuousLookback implements ContinuousPayoff {
  private final Lookback terms;
  private final ContinuousExtreme form;

  ContinuousLookback(Lookback terms, ContinuousExtreme form) {
    this.terms = terms;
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
  public double scale(Market market) {
    return terms.scale(market);
  }

  @Override
  public double growth() {
    return terms.growth();
  }

  @Override
  public List<String> warnings(Market market) {
    return terms.warnings(market);
  }
}
