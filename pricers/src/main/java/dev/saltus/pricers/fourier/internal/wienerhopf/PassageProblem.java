package dev.saltus.pricers.fourier.internal.wienerhopf;

import dev.saltus.api.payoff.ContinuousCorridor;
import dev.saltus.api.payoff.ContinuousExtreme;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.numerics.contour.Approximation;
import dev.saltus.pricers.fourier.internal.scheme.Reduction;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;

/** A contract whose transform in the maturity follows from the Wiener-Hopf factors. */
public abstract class PassageProblem {
  /** Barriers and lookbacks, where rates are constant and the model has a cone. */
  public static final List<Reduction<PassageProblem>> REDUCTIONS =
      List.of(
          new Reduction<>(ContinuousCorridor.class, StationaryMarket::holdsFor, PassageProblem::of),
          new Reduction<>(ContinuousExtreme.class, StationaryMarket::holdsFor, PassageProblem::of));

  /** Levels nearer than this in log-price {@linkplain Ties tie}. */
  static final double LEAST_GAP = 1e-13;

  final StationaryMarket market;
  final double spot;

  PassageProblem(Valuation valuation) {
    this.market = StationaryMarket.of(valuation);
    this.spot = valuation.market().spot(0);
  }

  /** Returns the problem of a barrier or a lookback in a {@link StationaryMarket}. */
  public static PassageProblem of(Valuation valuation) {
    Trait form = valuation.payoff().exactForm().orElseThrow();
    return form instanceof ContinuousCorridor corridor
        ? new BarrierPassage(valuation, corridor)
        : new ExtremePassage(valuation, (ContinuousExtreme) form);
  }

  /** Returns the least distance in log-price between two levels that matter, and at most 1. */
  abstract double gap();

  /**
   * Returns the transforms, at each q, of the complex arrays from which {@link #read} finds a
   * price. They do not depend on the spot.
   */
  abstract Function<WienerHopfFactors.AtNode, List<double[]>> transforms(ContourNodes nodes);

  /** Returns the price, and the error of what did not come from the inverted arrays. */
  abstract Approximation read(ContourNodes nodes, List<double[]> inverted);

  /** Returns the size of the amounts that are inverted. */
  abstract double size();

  /**
   * Returns by how much the value of the path of drift alone jumps within a time of the maturity.
   */
  double jumpWithin(double time) {
    return 0;
  }

  /** Returns the distance between two prices in log-price, within the range of {@link #gap}. */
  static double gapBetween(double price, double other) {
    return Math.max(LEAST_GAP, Math.min(1, Math.abs(Math.log(price / other))));
  }

  /**
   * Returns the transform of a leg's bend or jump, which is the same for a call and a put: the
   * integral of this times exp(z (x − log strike)) is the call to the right of both poles, and the
   * put to their left.
   */
  static Complex transform(Profile.Leg leg, Complex z) {
    return leg.digital()
        ? Complex.ofCartesian(leg.type().sign() * leg.quantity(), 0).divide(z)
        : Complex.ofCartesian(leg.quantity() * leg.strike(), 0).divide(z.multiply(z.subtract(1)));
  }
}
