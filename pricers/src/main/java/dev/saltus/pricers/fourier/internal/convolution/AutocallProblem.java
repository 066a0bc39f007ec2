package dev.saltus.pricers.fourier.internal.convolution;

import dev.saltus.api.model.StepLaw;
import dev.saltus.api.payoff.Autocall;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Ties;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.numerics.contour.LawQuadrature;
import dev.saltus.pricers.fourier.internal.grid.LogPriceGrid;
import dev.saltus.pricers.fourier.internal.grid.RandomWalk;
import dev.saltus.pricers.fourier.internal.grid.ValueEnvelope;
import dev.saltus.pricers.fourier.internal.profile.PriceBounds;
import dev.saltus.pricers.fourier.internal.profile.Profiles;
import dev.saltus.pricers.fourier.internal.scheme.ErrorBudget;
import dev.saltus.pricers.fourier.internal.scheme.Reduction;
import dev.saltus.pricers.fourier.internal.scheme.Scheme;
import dev.saltus.pricers.internal.UnsupportedJob;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An {@link Autocall}. The grid goes back to the first date to come, and the step to that date is
 * integrated between its exact levels, since a short one can have a peak that no grid resolves.
 */
public final class AutocallProblem implements GridProblem<AutocallRecursion.Values> {
  public static final Reduction<Autocall> REDUCTION =
      Reduction.of(Autocall.class, (at, note) -> note);

  private final Valuation valuation;
  private final Autocall note;
  private final Map<StepLaw, LawQuadrature> firstSteps;
  private final AutocallRecursion recursion;

  /** What today's observation, if there is one, pays and leaves. */
  private final State today;

  /** A note just after an observation, with what that paid. */
  private record State(double paid, boolean called, boolean touched, double owed) {
    State after(Autocall.Observation on, boolean memory, double price) {
      boolean earned = price >= on.couponLevel();
      boolean ends = price >= on.callLevel();
      double due = owed + on.coupon();
      return new State(
          (earned ? due : 0) + (ends ? on.redemption() : 0),
          ends,
          touched || (on.knockInLevel() > 0 && price <= on.knockInLevel()),
          memory && !earned ? due : 0);
    }
  }

  private AutocallProblem(Valuation valuation, Autocall note, Map<StepLaw, LawQuadrature> laws) {
    if (note.intact().finalSlope() != 0 || note.knockedIn().finalSlope() != 0) {
      throw new UnsupportedJob("what a note repays must be bounded");
    }
    this.valuation = valuation;
    this.note = note;
    this.firstSteps = laws;
    int first = RandomWalk.firstDate(valuation);
    State before = new State(0, false, note.touched(), note.owed());
    this.today = first == 0 ? before : before.after(date(0).terms(), note.memory(), start());
    boolean atRisk = !note.touched() && !note.intact().equals(note.knockedIn());
    this.recursion =
        new AutocallRecursion(
            RandomWalk.of(valuation),
            IntStream.range(first, valuation.schedule().size()).mapToObj(this::date).toList(),
            note.memory(),
            ofPrice(note.knockedIn()),
            atRisk ? ofPrice(note.intact().plus(note.knockedIn().times(-1))) : Profile.ZERO);
  }

  /** Returns the scheme, whose valuations share the quadratures of their first steps. */
  public static Scheme scheme(
      Function<Valuation, Autocall> form, Valuation valuation, ErrorBudget budget) {
    Map<StepLaw, LawQuadrature> laws = new HashMap<>();
    return new ConvolutionScheme<>(
        at -> new AutocallProblem(at, form.apply(at), laws), valuation, budget);
  }

  private AutocallRecursion.Date date(int index) {
    Autocall.Observation on = note.observations().get(index);
    double unit = note.reference();
    return new AutocallRecursion.Date(
        new Autocall.Observation(
            Ties.upperEdge(on.knockInLevel()) * unit,
            Ties.lowerEdge(on.couponLevel()) * unit,
            on.coupon(),
            Ties.lowerEdge(on.callLevel()) * unit,
            on.redemption()),
        valuation.discount(index));
  }

  private Profile ofPrice(Profile ofPerformance) {
    return Profiles.substituted(ofPerformance, 0, 1 / note.reference()).times(valuation.discount());
  }

  @Override
  public Recursion<AutocallRecursion.Values> recursion() {
    return recursion;
  }

  @Override
  public double start() {
    return valuation.market().spot(0);
  }

  @Override
  public ValueEnvelope envelope() {
    ValueEnvelope repaid =
        ValueEnvelope.of(recursion.knockedIn(), start())
            .union(ValueEnvelope.of(recursion.relief(), start()))
            .times(2 * recursion.walk().greatestGrowth());
    ValueEnvelope envelope = repaid.union(new ValueEnvelope(mostPaid(), 0, 1, 1));
    for (AutocallRecursion.Date date : recursion.dates()) {
      for (double level : levels(date)) {
        envelope = envelope.breakingAt(level / start());
      }
    }
    return envelope;
  }

  private static double[] levels(AutocallRecursion.Date date) {
    Autocall.Observation on = date.terms();
    return new double[] {on.knockInLevel(), on.couponLevel(), on.callLevel()};
  }

  /** Returns a bound on the size of all that is paid after today, in today's money. */
  private double mostPaid() {
    double coupons = Math.abs(today.owed);
    double redemption = 0;
    double discount = 0;
    for (AutocallRecursion.Date date : recursion.dates()) {
      coupons += Math.abs(date.terms().coupon());
      redemption = Math.max(redemption, Math.abs(date.terms().redemption()));
      discount = Math.max(discount, date.discount());
    }
    double repaid = size(recursion.knockedIn()) + size(recursion.relief());
    return discount * coupons + Math.max(discount * redemption, repaid);
  }

  private static double size(Profile profile) {
    PriceBounds range = PriceBounds.range(profile);
    return Math.max(-range.lower(), range.upper());
  }

  @Override
  public PriceBounds bounds() {
    boolean gains =
        note.owed() >= 0
            && PriceBounds.range(note.intact()).lower() >= 0
            && PriceBounds.range(note.knockedIn()).lower() >= 0
            && note.observations().stream()
                .allMatch(on -> on.coupon() >= 0 && on.redemption() >= 0);
    return gains ? new PriceBounds(0, Double.POSITIVE_INFINITY) : PriceBounds.NONE;
  }

  @Override
  public double read(AutocallRecursion.Values values) {
    if (today.called) {
      return today.paid;
    }
    double median = start() * Math.exp(recursion.walk().drifts().get(0));
    AutocallRecursion.Date first = recursion.dates().get(0);
    double callLevel = first.terms().callLevel();
    double[] sum = {0};
    firstStep()
        .visit(
            cuts(),
            x -> isLast() ? x : rulesTo(values, Math.min(median * Math.exp(x), callLevel)),
            (x, mass) -> {
              double price = median * Math.exp(x);
              State state = today.after(first.terms(), note.memory(), price);
              double later = state.called ? 0 : continuation(values, state, price);
              sum[0] += mass * (first.discount() * state.paid + later);
            });
    return today.paid + sum[0];
  }

  private static double rulesTo(AutocallRecursion.Values values, double price) {
    return values.knockedIn().cellsTo(price) / LogPriceGrid.CELLS_PER_RULE;
  }

  private double continuation(AutocallRecursion.Values values, State state, double price) {
    boolean relieved = !state.touched && !recursion.relief().equals(Profile.ZERO);
    if (isLast()) {
      return recursion.knockedIn().value(price) + (relieved ? recursion.relief().value(price) : 0);
    }
    return values.knockedIn().at(price)
        + (relieved ? values.relief().at(price) : 0)
        + (state.owed == 0 ? 0 : state.owed * values.arrears().at(price));
  }

  private boolean isLast() {
    return recursion.dates().size() == 1;
  }

  private LawQuadrature firstStep() {
    return firstSteps.computeIfAbsent(recursion.walk().steps().get(0), LawQuadrature::of);
  }

  /** Returns the sizes of the first step, less its drift, at which the value breaks. */
  private double[] cuts() {
    DoubleStream strikes =
        Stream.of(recursion.knockedIn(), recursion.relief())
            .flatMap(profile -> profile.legs().stream())
            .mapToDouble(Profile.Leg::strike)
            .filter(strike -> isLast() && strike > 0);
    return DoubleStream.concat(Arrays.stream(levels(recursion.dates().get(0))), strikes)
        .map(level -> Math.log(level / start()) - recursion.walk().drifts().get(0))
        .toArray();
  }

  @Override
  public double unresolved(AutocallRecursion.Values values) {
    if (today.called) {
      return 0;
    }
    LawQuadrature first = firstStep();
    double doubt = Arrays.stream(cuts()).map(cut -> first.massAt(cut) + first.error()).sum();
    // The functions are of the first date, so they see the walk start from where its centre went.
    double start = start() * values.convolution().centreGrowth(values.convolution().step(0));
    return doubt * mostPaid()
        + values.knockedIn().unresolved(start)
        + values.relief().unresolved(start)
        + Math.abs(today.owed + recursion.dates().get(0).terms().coupon())
            * values.arrears().unresolved(start);
  }
}
