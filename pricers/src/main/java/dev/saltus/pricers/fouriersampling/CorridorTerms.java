package dev.saltus.pricers.fouriersampling;

import dev.saltus.api.payoff.Corridor;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.pricing.Valuation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Writes a {@link Corridor} as terms with one dimension for each monitored date. */
final class CorridorTerms {
  private final Corridor corridor;
  private final Decomposition sum;
  private final int last;
  private final List<Integer> monitored;

  CorridorTerms(Corridor corridor, Decomposition sum) {
    this.corridor = corridor;
    this.sum = sum;
    this.last = corridor.lower().size() - 1;
    this.monitored =
        IntStream.rangeClosed(0, last).filter(date -> !inside(date).isOpen()).boxed().toList();
  }

  void add() {
    Decomposition.checkDimensions(monitored.size());
    if (monitored.isEmpty()) {
      sum.addProfile(corridor.survived(), LogLevel.price(0, last));
      return;
    }
    // What a breach pays is paid in any case, and taken back from the paths that survive.
    sum.addProfile(corridor.breached(), LogLevel.price(0, last));
    Profile onSurvival = corridor.survived().plus(corridor.breached().times(-1));
    Window end = inside(last);
    addOnSurvival(onSurvival.constant(), end);
    addOnSurvival(onSurvival.slope(), new Window(end.lower(), end.upper(), 0, 1));
    for (Profile.Leg leg : onSurvival.legs()) {
      addOnSurvival(leg.quantity(), Window.of(leg, end.lower(), end.upper()));
    }
    if (corridor.rebate() != 0) {
      addRebate();
    }
  }

  private Window inside(int date) {
    return Window.between(corridor.lower().get(date), corridor.upper().get(date));
  }

  /** Adds a window of the last price, paid if the earlier ones stayed inside. */
  private void addOnSurvival(double quantity, Window payment) {
    if (quantity == 0 || payment.isEmpty()) {
      return;
    }
    ToDoubleFunction<Valuation> factor = valuation -> quantity * valuation.discount();
    if (!payment.isOpen()) {
      addSurvival(factor, LogLevel.ZERO, last, payment);
      return;
    }
    // A payment that is linear everywhere has no transform, but it needs no dimension either.
    int date = monitored.get(monitored.size() - 1);
    if (payment.constant() != 0) {
      addSurvival(
          at -> factor.applyAsDouble(at) * payment.constant(), LogLevel.ZERO, date, inside(date));
    }
    if (payment.slope() != 0) {
      LogLevel price = LogLevel.price(0, last);
      addSurvival(at -> factor.applyAsDouble(at) * payment.slope(), price, date, inside(date));
    }
  }

  /** With discounts D and chances of survival P, Σ D_k (P_{k−1} − P_k) is summed by parts. */
  private void addRebate() {
    sum.add(Term.cash(1).withFactor(valuation -> rebate(valuation, 0)));
    for (int k = 0; k < monitored.size(); k++) {
      int number = k;
      addSurvival(
          valuation -> rebate(valuation, number + 1) - rebate(valuation, number),
          LogLevel.ZERO,
          monitored.get(k),
          inside(monitored.get(k)));
    }
  }

  /** Returns today's value of the rebate on a monitored date, or 0 beyond the last. */
  private double rebate(Valuation valuation, int number) {
    return number == monitored.size()
        ? 0
        : corridor.rebate()
            * valuation.market().discount(valuation.schedule().time(monitored.get(number)));
  }

  private void addSurvival(
      ToDoubleFunction<Valuation> factor, LogLevel numeraire, int end, Window onEnd) {
    List<Window> windows = new ArrayList<>();
    List<LogLevel> increments = new ArrayList<>();
    LogLevel before = LogLevel.ZERO;
    for (int date = 0; date <= end; date++) {
      Window window = date == end ? onEnd : inside(date);
      if (!window.isOpen()) {
        windows.add(window);
        increments.add(LogLevel.price(0, date).minus(before));
        before = LogLevel.price(0, date);
      }
    }
    if (windows.stream().noneMatch(Window::isEmpty)) {
      sum.add(new Term(factor, numeraire, increments, WindowKernel.of(windows)));
    }
  }
}
