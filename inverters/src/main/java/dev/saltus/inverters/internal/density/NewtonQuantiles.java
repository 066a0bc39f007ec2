package dev.saltus.inverters.internal.density;

import dev.saltus.api.PricingException;
import dev.saltus.api.inversion.Cdf;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The inverse of a cdf as Newton polynomials of degree five, on intervals that are each as long as
 * the u-resolution allows (Derflinger, Hörmann and Leydold). Immutable.
 */
public final class NewtonQuantiles {
  private static final int DEGREE = 5;
  private static final int MAX_TRIALS = 200_000;

  /** The polynomial through the points (u_i, x_i), by its divided differences. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record NewtonPiece(double[] u, double[] differences, double end) {
    double at(double p) {
      double x = differences[DEGREE];
      for (int i = DEGREE - 1; i >= 0; i--) {
        x = x * (p - u[i]) + differences[i];
      }
      return x;
    }
  }

  private final List<NewtonPiece> pieces = new ArrayList<>();
  private final double[] starts;

  NewtonQuantiles(Cdf cdf, double from, double to, double resolution) {
    double x = from;
    double length = (to - from) / 128;
    for (int trial = 0; x < to; trial++) {
      if (trial == MAX_TRIALS) {
        throw new PricingException(
            "the inverter density cannot reach its resolution on this law. Use auto");
      }
      NewtonPiece piece = fit(cdf, x, Math.min(to, x + length));
      double error = error(cdf, piece);
      if (error <= 0.8 * resolution) {
        pieces.add(piece);
        x = piece.end();
        length *= error < resolution / 3 ? 1.3 : 1;
      } else {
        length *= 0.8;
      }
    }
    this.starts = pieces.stream().mapToDouble(piece -> piece.u()[0]).toArray();
  }

  /** The nodes in x are Chebyshev's, stretched to include both ends. */
  private static NewtonPiece fit(Cdf cdf, double from, double to) {
    double angle = Math.PI / (2 * (DEGREE + 1));
    double[] u = new double[DEGREE + 1];
    double[] differences = new double[DEGREE + 1];
    for (int i = 0; i <= DEGREE; i++) {
      double share = Math.sin(i * angle) * Math.sin((i + 1) * angle) / Math.cos(angle);
      differences[i] = i == DEGREE ? to : from + share * (to - from);
      u[i] = cdf.below(differences[i]);
    }
    for (int order = 1; order <= DEGREE; order++) {
      for (int i = DEGREE; i >= order; i--) {
        differences[i] = (differences[i] - differences[i - 1]) / (u[i] - u[i - order]);
      }
    }
    return new NewtonPiece(u, differences, to);
  }

  /** Returns the largest error in u between the nodes; no more than the piece's probability. */
  private static double error(Cdf cdf, NewtonPiece piece) {
    double[] u = piece.u();
    double worst = 0;
    for (int i = 0; i < DEGREE; i++) {
      double p = 0.5 * (u[i] + u[i + 1]);
      worst = Math.max(worst, Math.abs(cdf.below(within(piece, p)) - p));
    }
    return worst;
  }

  private static double within(NewtonPiece piece, double p) {
    double x = piece.at(p);
    return x >= piece.differences()[0] ? Math.min(x, piece.end()) : piece.differences()[0];
  }

  double quantile(double p) {
    int found = Arrays.binarySearch(starts, p);
    return within(pieces.get(found >= 0 ? found : Math.max(0, -found - 2)), p);
  }
}
