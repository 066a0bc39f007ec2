package dev.saltus.pricers.fouriersampling.internal.terms;

import dev.saltus.api.payoff.Corridor;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fouriersampling.internal.integral.LogLevel;
import dev.saltus.pricers.fouriersampling.internal.integral.ParsevalIntegral;
import dev.saltus.pricers.fouriersampling.internal.integral.PriceTerm;
import dev.saltus.pricers.fouriersampling.internal.integral.SaddlePoint;
import dev.saltus.pricers.fouriersampling.internal.kernel.PayoffWindow;
import dev.saltus.pricers.fouriersampling.internal.kernel.WindowKernel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Writes a {@link Corridor} as terms with one dimension for each monitored date. */
final class CorridorTerms {
  /** About the factor by which each date raises a sample's deviation over the saddle's size. */
  private static final double SWING_PER_DATE = 3;

  private final Corridor corridor;
  private final Valuation valuation;
  private final boolean mayRestate;
  private final ContractTerms sum;
  private final int last;
  private final List<Integer> monitored;

  /**
   * Prepares to add to a sum.
   *
   * @param mayRestate whether survival may be written as certainty less the first breaches
   */
  CorridorTerms(Corridor corridor, Valuation valuation, boolean mayRestate, ContractTerms sum) {
    this.valuation = valuation;
    this.mayRestate = mayRestate;
    this.corridor = corridor;
    this.sum = sum;
    this.last = corridor.lower().size() - 1;
    this.monitored =
        IntStream.rangeClosed(0, last).filter(date -> !inside(date).isOpen()).boxed().toList();
  }

  void add() {
    ContractTerms.checkDimensions(monitored.size());
    if (monitored.isEmpty()) {
      sum.addProfile(corridor.survived(), LogLevel.price(0, last));
      return;
    }
    // What a breach pays is paid in any case, and taken back from the paths that survive.
    sum.addProfile(corridor.breached(), LogLevel.price(0, last));
    Profile onSurvival = corridor.survived().plus(corridor.breached().times(-1));
    PayoffWindow end = inside(last);
    addOnSurvival(onSurvival.constant(), end);
    addOnSurvival(onSurvival.slope(), new PayoffWindow(end.lower(), end.upper(), 0, 1));
    for (Profile.Leg leg : onSurvival.legs()) {
      addOnSurvival(leg.quantity(), PayoffWindow.of(leg, end.lower(), end.upper()));
    }
    if (corridor.rebate() != 0) {
      addRebate();
    }
  }

  private PayoffWindow inside(int date) {
    return PayoffWindow.between(corridor.lower().get(date), corridor.upper().get(date));
  }

  /** Adds a window of the last price, paid if the earlier ones stayed inside. */
  private void addOnSurvival(double quantity, PayoffWindow payment) {
    if (quantity == 0 || payment.isEmpty()) {
      return;
    }
    ToDoubleFunction<Valuation> factor = at -> quantity * at.discount();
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
    sum.add(PriceTerm.cash(1).withFactor(at -> rebate(at, 0)));
    for (int k = 0; k < monitored.size(); k++) {
      int number = k;
      addSurvival(
          at -> rebate(at, number + 1) - rebate(at, number),
          LogLevel.ZERO,
          monitored.get(k),
          inside(monitored.get(k)));
    }
  }

  /** Returns today's value of the rebate on a monitored date, or 0 beyond the last. */
  private double rebate(Valuation at, int number) {
    return number == monitored.size()
        ? 0
        : corridor.rebate() * at.market().discount(at.schedule().time(monitored.get(number)));
  }

  private void addSurvival(
      ToDoubleFunction<Valuation> factor, LogLevel numeraire, int end, PayoffWindow onEnd) {
    SortedMap<Integer, PayoffWindow> windows = new TreeMap<>();
    monitored.stream().filter(date -> date < end).forEach(date -> windows.put(date, inside(date)));
    windows.put(end, onEnd);
    if (windows.values().stream().anyMatch(PayoffWindow::isEmpty)) {
      return;
    }
    PriceTerm direct = term(factor, numeraire, windows);
    List<PriceTerm> breaches = mayRestate ? firstBreaches(factor, numeraire, windows) : List.of();
    PriceTerm unmonitored = term(factor, numeraire, windows.tailMap(end));
    if (breaches.isEmpty() || !areCheaper(breaches, direct, unmonitored)) {
      sum.add(direct);
      return;
    }
    sum.add(unmonitored);
    breaches.forEach(sum::add);
  }

  /**
   * Returns, for each date before the end, minus the payment on the paths that first leave on it. A
   * barrier that is seldom touched makes the direct integrand swing widely, and makes these small.
   * There are none unless every barrier has one side.
   */
  private static List<PriceTerm> firstBreaches(
      ToDoubleFunction<Valuation> factor,
      LogLevel numeraire,
      SortedMap<Integer, PayoffWindow> windows) {
    List<PriceTerm> breaches = new ArrayList<>();
    for (Map.Entry<Integer, PayoffWindow> watch : windows.headMap(windows.lastKey()).entrySet()) {
      Optional<PayoffWindow> outside = watch.getValue().outside();
      if (outside.isEmpty()) {
        return List.of();
      }
      SortedMap<Integer, PayoffWindow> breach = new TreeMap<>(windows.headMap(watch.getKey()));
      breach.put(watch.getKey(), outside.get());
      breach.putAll(windows.tailMap(windows.lastKey()));
      breaches.add(term(at -> -factor.applyAsDouble(at), numeraire, breach));
    }
    return breaches;
  }

  /** Time goes with the number of integrals and with the square of their deviation. */
  private boolean areCheaper(List<PriceTerm> breaches, PriceTerm direct, PriceTerm unmonitored) {
    return Double.isFinite(deviation(unmonitored))
        && breaches.stream().mapToDouble(this::deviation).sum() * Math.sqrt(breaches.size())
            < deviation(direct);
  }

  private double deviation(PriceTerm term) {
    return SaddlePoint.approximate(new ParsevalIntegral(term, valuation))
        * Math.pow(SWING_PER_DATE, term.dimensions());
  }

  private static PriceTerm term(
      ToDoubleFunction<Valuation> factor,
      LogLevel numeraire,
      SortedMap<Integer, PayoffWindow> windows) {
    List<LogLevel> increments = new ArrayList<>();
    LogLevel before = LogLevel.ZERO;
    for (int date : windows.keySet()) {
      increments.add(LogLevel.price(0, date).minus(before));
      before = LogLevel.price(0, date);
    }
    return new PriceTerm(
        factor, numeraire, increments, WindowKernel.of(List.copyOf(windows.values())));
  }
}
