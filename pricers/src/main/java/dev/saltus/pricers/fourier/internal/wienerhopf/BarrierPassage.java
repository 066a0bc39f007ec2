package dev.saltus.pricers.fourier.internal.wienerhopf;

import dev.saltus.api.payoff.ContinuousCorridor;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Ties;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.numerics.contour.Approximation;
import dev.saltus.numerics.contour.ProfileMean;
import dev.saltus.pricers.fourier.internal.profile.LinearPiece;
import dev.saltus.pricers.internal.UnsupportedJob;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;

/**
 * A {@link ContinuousCorridor}, as a European less what is lost at the first passage: the European
 * on the difference of the two profiles, less the rebate. With two levels, the passage of each
 * takes back what the other had counted, in a series that falls geometrically.
 */
final class BarrierPassage extends PassageProblem {
  /** The series ends at this share of its first terms, since the inversion magnifies the rest. */
  private static final double NEGLIGIBLE = 1e-16;

  /** Nodes times terms of the series, for one q: some hundredths of a second. */
  private static final int MOST_WORK = 1 << 20;

  /** The European's error, as a share of the amounts. */
  private static final double EUROPEAN_ERROR = 1e-12;

  private static final Complex MINUS_ONE = Complex.ONE.negate();

  private final ContinuousCorridor corridor;
  private final List<Integer> sides = new ArrayList<>();

  /** What survival adds, continued beyond the levels without a break. */
  private final Profile extra;

  BarrierPassage(Valuation valuation, ContinuousCorridor corridor) {
    super(valuation);
    this.corridor = corridor;
    this.extra = inside(corridor.survived().plus(corridor.breached().times(-1)));
    if (corridor.lower() > 0) {
      sides.add(-1);
    }
    if (corridor.upper() < LinearPiece.ENDLESS) {
      sides.add(1);
    }
  }

  private Profile inside(Profile profile) {
    Profile kept = Profile.linear(profile.constant(), profile.slope());
    for (Profile.Leg leg : profile.legs()) {
      double signed = leg.type().sign() * leg.quantity();
      if (corridor.contains(leg.strike())) {
        kept = kept.plus(new Profile(0, 0, List.of(leg)));
      } else if ((leg.type() == OptionType.CALL)
          == (leg.strike() <= Ties.upperEdge(corridor.lower()))) {
        kept =
            kept.plus(
                leg.digital()
                    ? Profile.linear(leg.quantity(), 0)
                    : Profile.linear(-signed * leg.strike(), signed));
      }
    }
    return kept;
  }

  private double level(int side) {
    return side > 0 ? corridor.upper() : corridor.lower();
  }

  @Override
  double gap() {
    double gap = gapBetween(corridor.lower(), corridor.upper());
    for (int side : sides) {
      if (corridor.contains(spot)) {
        gap = Math.min(gap, gapBetween(spot, level(side)));
      }
      for (Profile.Leg leg : extra.legs()) {
        gap = Math.min(gap, gapBetween(leg.strike(), level(side)));
      }
    }
    return gap;
  }

  @Override
  Function<WienerHopfFactors.AtNode, List<double[]>> transforms(ContourNodes nodes) {
    List<Loss> losses = sides.stream().map(side -> new Loss(nodes, side)).toList();
    if (sides.size() < 2) {
      return factors -> losses.stream().map(loss -> loss.alone(factors)).toList();
    }
    double width = Math.log(corridor.upper() / corridor.lower());
    double[] upwards = nodes.exponentials(-1, width);
    double[] downwards = nodes.exponentials(1, -width);
    return factors -> {
      double[] below = losses.get(0).alone(factors);
      double[] above = losses.get(1).alone(factors);
      double[] arriving = ComplexArrays.product(below, upwards);
      double least =
          NEGLIGIBLE
              * (ComplexArrays.norm(arriving)
                  + ComplexArrays.norm(ComplexArrays.product(above, downwards)));
      ComplexArrays.addTo(above, MINUS_ONE, factors.passage(1, arriving, Complex.ZERO));
      double[] fromAbove = above;
      for (int work = 0; work < MOST_WORK; work += 2 * nodes.size()) {
        arriving = ComplexArrays.product(fromAbove, downwards);
        if (!(ComplexArrays.norm(arriving) > least)) {
          return List.of(below, above);
        }
        double[] fromBelow = factors.passage(-1, arriving, Complex.ZERO);
        fromAbove = factors.passage(1, ComplexArrays.product(fromBelow, upwards), Complex.ZERO);
        ComplexArrays.addTo(below, MINUS_ONE, fromBelow);
        ComplexArrays.addTo(above, Complex.ONE, fromAbove);
      }
      throw new UnsupportedJob("the barriers are too close together for the Wiener-Hopf factors");
    };
  }

  /** What is lost beyond one level, as masses that have yet to be divided by q − κ. */
  private final class Loss {
    private final int side;
    private final int pole;
    private final double[] masses;
    private final double atOwnPole;

    Loss(ContourNodes nodes, int side) {
      this.side = side;
      this.pole = nodes.pole();
      this.masses = new double[2 * nodes.size()];
      for (Profile.Leg leg : extra.legs()) {
        double distance = Math.log(level(side) / leg.strike());
        ComplexArrays.addTo(
            masses,
            Complex.ONE,
            nodes.masses(-side, z -> transform(leg, z).multiply(ContourNodes.exp(z, distance))));
      }
      List<LinearPiece> pieces = LinearPiece.split(extra);
      LinearPiece near = pieces.get(side > 0 ? pieces.size() - 1 : 0);
      LinearPiece far = pieces.get(side > 0 ? 0 : pieces.size() - 1);
      double share = nodes.contours().poleShare();
      masses[2 * pole] = (1 - share) * atPoleOf(-side, near) + share * atPoleOf(-side, far);
      this.atOwnPole = atPoleOf(side, near);
    }

    /** A slope is the mass at z = 1, which is the rising side's pole, and a constant that at 0. */
    private double atPoleOf(int poleSide, LinearPiece piece) {
      return poleSide > 0 ? piece.slope() * level(side) : piece.constant();
    }

    /** Returns the masses of the loss if there were no other level. */
    double[] alone(WienerHopfFactors.AtNode factors) {
      double[] beyond = ComplexArrays.quotient(masses, factors.symbols(-side));
      Complex own =
          Complex.ofCartesian(atOwnPole, 0).divide(ComplexArrays.get(factors.symbols(side), pole));
      Complex rebate =
          Complex.ofCartesian(corridor.rebate(), 0).divide(factors.q().subtract(market.rate()));
      if (side > 0) {
        ComplexArrays.set(beyond, pole, ComplexArrays.get(beyond, pole).subtract(rebate));
      }
      return factors.passage(side, beyond, side > 0 ? own : own.subtract(rebate));
    }
  }

  @Override
  Approximation read(ContourNodes nodes, List<double[]> inverted) {
    if (!corridor.contains(spot)) {
      return european(corridor.breached()).plus(corridor.rebate());
    }
    double lost = 0;
    for (int i = 0; i < sides.size(); i++) {
      int side = sides.get(i);
      double[] terms = nodes.exponentials(side, Math.log(spot / level(side)));
      lost += ComplexArrays.dot(inverted.get(i), terms).getReal();
    }
    return european(corridor.breached().plus(extra)).plus(-lost);
  }

  private Approximation european(Profile profile) {
    return ProfileMean.of(
            profile,
            market.process().logReturn(market.maturity()),
            spot * market.growth(),
            EUROPEAN_ERROR * spot)
        .times(market.discount());
  }

  @Override
  double size() {
    double most = 0;
    for (LinearPiece piece : LinearPiece.split(extra)) {
      most = Math.max(most, Math.max(Math.abs(piece.constant()), Math.abs(piece.slope()) * spot));
    }
    return most + Math.abs(corridor.rebate());
  }

  @Override
  double jumpWithin(double time) {
    double drift = market.drift();
    double level = level(drift > 0 ? 1 : -1);
    return corridor.contains(spot)
            && Math.abs(Math.log(level / spot) / drift - market.maturity()) < time
        ? market.discount() * Math.abs(extra.value(level) - corridor.rebate())
        : 0;
  }
}
