package dev.saltus.pricers.fourier.internal.wienerhopf;

import dev.saltus.api.payoff.ContinuousExtreme;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.numerics.contour.Approximation;
import dev.saltus.pricers.fourier.internal.profile.Profiles;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;

/**
 * A {@link ContinuousExtreme}. One factor is the moment generating function of the extreme
 * log-return, so an option on the extreme is a contour integral, as a European is.
 */
final class ExtremePassage extends PassageProblem {
  private final int side;
  private final double lastWeight;

  /** Of the extreme from today on; all its legs pay outwards, from the spot or beyond. */
  private final Profile profile;

  ExtremePassage(Valuation valuation, ContinuousExtreme extreme) {
    super(valuation);
    this.side = extreme.maximum() ? 1 : -1;
    this.lastWeight = extreme.lastWeight();
    this.profile = Profiles.limited(extreme.profile(), extreme.start(spot), extreme.maximum());
  }

  /** A plain option from the spot on is linear in the extreme, and needs no integral. */
  private boolean isLinear(Profile.Leg leg) {
    return !leg.digital() && gapBetween(spot, leg.strike()) == LEAST_GAP;
  }

  @Override
  double gap() {
    return profile.legs().stream()
        .filter(leg -> !isLinear(leg))
        .mapToDouble(leg -> gapBetween(spot, leg.strike()))
        .reduce(1, Math::min);
  }

  /** The arrays are the discounted factor on its contour, and the same at z = 1. */
  @Override
  Function<WienerHopfFactors.AtNode, List<double[]>> transforms(ContourNodes nodes) {
    return factors -> {
      Complex norm = Complex.ONE.divide(factors.atPole(side, 0).multiply(factors.q()));
      double[] onContour = new double[2 * nodes.size()];
      ComplexArrays.addTo(onContour, norm, factors.own(side));
      return List.of(onContour, ComplexArrays.of(1, i -> factors.atPole(side, 1).multiply(norm)));
    };
  }

  @Override
  Approximation read(ContourNodes nodes, List<double[]> inverted) {
    double discount = market.discount();
    double extreme = spot * inverted.get(1)[0];
    double value = discount * (profile.constant() + lastWeight * spot * market.growth());
    for (Profile.Leg leg : profile.legs()) {
      if (isLinear(leg)) {
        value += side * leg.quantity() * (extreme - discount * leg.strike());
        continue;
      }
      double distance = -side * Math.max(LEAST_GAP, Math.abs(Math.log(spot / leg.strike())));
      double[] masses =
          nodes.masses(side, z -> transform(leg, z).multiply(ContourNodes.exp(z, distance)));
      double residue =
          side > 0 ? leg.digital() ? 0 : extreme : discount * (leg.digital() ? 1 : leg.strike());
      value +=
          ComplexArrays.dot(inverted.get(0), masses).getReal()
              + nodes.contours().poleShare() * leg.quantity() * residue;
    }
    return Approximation.exact(value);
  }

  @Override
  double size() {
    return profile.legs().stream()
        .mapToDouble(leg -> Math.abs(leg.quantity()) * (leg.digital() ? 1 : spot))
        .sum();
  }
}
