package dev.saltus.pricers.fourier.internal.profile;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/**
 * One piece of a function of a positive level: constant + slope × level, between two levels. Lists
 * of pieces are sorted and cover all levels.
 *
 * @param keeps whether the piece stands instead for the function that is already there
 */
public record LinearPiece(double from, double to, double constant, double slope, boolean keeps) {
  public static final double ENDLESS = Double.POSITIVE_INFINITY;

  /** Leaves a function as it is. */
  public static final List<LinearPiece> KEEP_ALL = List.of(keep(0, ENDLESS));

  public static LinearPiece linear(double from, double to, double constant, double slope) {
    return new LinearPiece(from, to, constant, slope, false);
  }

  public static LinearPiece keep(double from, double to) {
    return new LinearPiece(from, to, 0, 0, true);
  }

  /** Returns a profile as pieces between its positive strikes. */
  public static List<LinearPiece> split(Profile profile) {
    TreeSet<Double> ends = new TreeSet<>(List.of(ENDLESS));
    profile.legs().stream()
        .map(Profile.Leg::strike)
        .filter(strike -> strike > 0)
        .forEach(ends::add);
    List<LinearPiece> pieces = new ArrayList<>();
    double from = 0;
    for (double to : ends) {
      double constant = profile.constant();
      double slope = profile.slope();
      for (Profile.Leg leg : profile.legs()) {
        if ((leg.type() == OptionType.CALL) == (leg.strike() <= from)) {
          double signed = leg.type().sign() * leg.quantity();
          constant += leg.digital() ? leg.quantity() : -signed * leg.strike();
          slope += leg.digital() ? 0 : signed;
        }
      }
      pieces.add(linear(from, to, constant, slope));
      from = to;
    }
    return pieces;
  }

  /** Returns pieces with a constant in their place between two levels; there may be no room. */
  public static List<LinearPiece> overwritten(
      List<LinearPiece> pieces, double from, double to, double constant) {
    if (!(from < to)) {
      return pieces;
    }
    List<LinearPiece> result = new ArrayList<>();
    pieces.stream()
        .filter(piece -> piece.from < from)
        .forEach(piece -> result.add(piece.between(piece.from, Math.min(piece.to, from))));
    result.add(linear(from, to, constant, 0));
    pieces.stream()
        .filter(piece -> piece.to > to)
        .forEach(piece -> result.add(piece.between(Math.max(piece.from, to), piece.to)));
    return result;
  }

  /** Returns this piece as one of a level that is higher by an amount. */
  public LinearPiece raisedBy(double amount) {
    return new LinearPiece(from + amount, to + amount, constant - slope * amount, slope, keeps);
  }

  public LinearPiece between(double start, double end) {
    return new LinearPiece(start, end, constant, slope, keeps);
  }

  /** Returns the value at a level, which may be infinite. */
  public double at(double level) {
    return slope == 0 ? constant : constant + slope * level;
  }
}
