package dev.saltus.pricers.fouriersampling.internal.terms;

import dev.saltus.api.Range;
import dev.saltus.api.payoff.Average;
import dev.saltus.api.payoff.Corridor;
import dev.saltus.api.payoff.GeometricAverage;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.PayoffTransform;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Rainbow;
import dev.saltus.api.payoff.Terminal;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fouriersampling.internal.integral.LogLevel;
import dev.saltus.pricers.fouriersampling.internal.integral.PriceTerm;
import dev.saltus.pricers.fouriersampling.internal.kernel.PayoffWindow;
import dev.saltus.pricers.fouriersampling.internal.kernel.WindowKernel;
import dev.saltus.pricers.fouriersampling.internal.terms.Representation.Form;
import dev.saltus.pricers.internal.UnsupportedJob;
import java.util.ArrayList;
import java.util.List;

/** A contract as a sum of forwards and of integrals, each with one or more representations. */
public final class ContractTerms {
  /** The most dimensions that an integral may have. */
  static final int MOST_DIMENSIONS = 10;

  private final List<PriceTerm> forwards = new ArrayList<>();
  private final List<List<Representation>> integrals = new ArrayList<>();

  private ContractTerms() {}

  /**
   * Reads a contract's traits.
   *
   * @param mayRestate whether a term may be split into smaller ones, with other dimensions
   * @throws Objection if none of them has a transform in few enough dimensions
   */
  public static ContractTerms of(Valuation valuation, boolean mayRestate) {
    Payoff payoff = valuation.payoff();
    Trait form =
        payoff
            .trait(PayoffTransform.class)
            .map(Trait.class::cast)
            .or(payoff::exactForm)
            .orElseThrow(ContractTerms::noTransform);
    int last = valuation.schedule().size() - 1;
    ContractTerms sum = new ContractTerms();
    if (form instanceof PayoffTransform transform) {
      sum.addTransform(transform, valuation);
    } else if (form instanceof Terminal terminal) {
      sum.addProfile(terminal.profile(), LogLevel.price(0, last));
    } else if (form instanceof GeometricAverage mean) {
      sum.addProfile(mean.profile(), LogLevel.of(mean.logConstant(), mean.weights()));
    } else if (form instanceof Corridor corridor) {
      new CorridorTerms(corridor, valuation, mayRestate, sum).add();
    } else if (form instanceof Average average) {
      BasketTerms.add(average, sum);
    } else if (form instanceof Rainbow rainbow) {
      new RainbowTerms(rainbow, valuation.market().assets().size(), last, sum).add();
    } else {
      throw noTransform();
    }
    return sum;
  }

  static UnsupportedJob noTransform() {
    return new UnsupportedJob("the contract has no known Fourier transform");
  }

  static void checkDimensions(int dimensions) {
    if (dimensions > MOST_DIMENSIONS) {
      throw new UnsupportedJob(
          "the contract's transform has "
              + dimensions
              + " dimensions, one for each price that it looks at, and the limit is "
              + MOST_DIMENSIONS);
    }
  }

  /** Returns the terms that need no integral in any representation. */
  public List<PriceTerm> forwards() {
    return forwards;
  }

  /** Returns, for each integral, its representations. */
  public List<List<Representation>> integrals() {
    return integrals;
  }

  void add(PriceTerm term) {
    if (term.dimensions() == 0) {
      forwards.add(term);
    } else {
      addOneOf(List.of(Representation.of(Form.DIRECT, term)));
    }
  }

  void addOneOf(List<Representation> alternatives) {
    checkDimensions(alternatives.get(0).integral().dimensions());
    integrals.add(alternatives);
  }

  private void addTransform(PayoffTransform transform, Valuation valuation) {
    List<LogLevel> prices = new ArrayList<>();
    for (PayoffTransform.Observation price : transform.prices()) {
      Range.closed(0, valuation.market().assets().size() - 1).check("asset", price.asset());
      Range.closed(0, valuation.schedule().size() - 1).check("date", price.date());
      prices.add(LogLevel.price(price.asset(), price.date()));
    }
    add(PriceTerm.of(1, LogLevel.ZERO, prices, transform.kernel()));
  }

  /** Adds a profile of exp(level), paid at maturity. */
  void addProfile(Profile profile, LogLevel level) {
    add(PriceTerm.cash(profile.constant()));
    if (profile.slope() != 0) {
      add(PriceTerm.forward(profile.slope(), level));
    }
    for (Profile.Leg leg : profile.legs()) {
      if (leg.strike() > 0) {
        addOneOf(leg.digital() ? digital(leg, level) : option(leg, level));
      } else if (leg.type() == OptionType.CALL) {
        Profile certain = leg.digital() ? Profile.linear(1, 0) : Profile.linear(-leg.strike(), 1);
        addProfile(certain.times(leg.quantity()), level);
      }
    }
  }

  /** One formula gives the call above its poles at 0 and 1, and the put below them. */
  private static List<Representation> option(Profile.Leg leg, LogLevel level) {
    boolean call = leg.type() == OptionType.CALL;
    double quantity = leg.quantity();
    PayoffWindow window =
        new PayoffWindow(leg.strike(), Double.POSITIVE_INFINITY, -leg.strike(), 1);
    PriceTerm above = continued(quantity, level, window, Range.above(1));
    PriceTerm below = continued(quantity, level, window, Range.below(0));
    PriceTerm forward = PriceTerm.forward(leg.type().sign() * quantity, level);
    PriceTerm strike = PriceTerm.cash(-leg.type().sign() * quantity * leg.strike());
    return List.of(
        Representation.of(Form.DIRECT, call ? above : below),
        Representation.of(Form.PARITY, call ? below : above, forward, strike),
        Representation.of(
            Form.COVERED,
            continued(quantity, level, window, Range.open(0, 1)),
            call ? forward : strike));
  }

  /** One formula gives the digital call above its pole at 0, and minus the put below it. */
  private static List<Representation> digital(Profile.Leg leg, LogLevel level) {
    boolean call = leg.type() == OptionType.CALL;
    double quantity = leg.type().sign() * leg.quantity();
    PayoffWindow window = PayoffWindow.between(leg.strike(), Double.POSITIVE_INFINITY);
    PriceTerm above = continued(quantity, level, window, Range.above(0));
    PriceTerm below = continued(quantity, level, window, Range.below(0));
    return List.of(
        Representation.of(Form.DIRECT, call ? above : below),
        Representation.of(Form.PARITY, call ? below : above, PriceTerm.cash(leg.quantity())));
  }

  private static PriceTerm continued(
      double quantity, LogLevel level, PayoffWindow window, Range damping) {
    return PriceTerm.of(
        quantity, LogLevel.ZERO, List.of(level), WindowKernel.continued(window, damping));
  }
}
