package dev.saltus.pricers.fourier.internal.grid;

import dev.saltus.api.payoff.Profile;
import dev.saltus.numerics.contour.Approximation;
import dev.saltus.pricers.fourier.internal.profile.LinearPiece;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The jumps and kinks of a value that lie near the peak of the law from today, each as a digital
 * and a call. They are stepped back beside the value, so that what the grid makes of them can be
 * exchanged for their means under a {@link PeakedLaw}. Any sizes would leave the limit right, and
 * the true ones leave the grid only what is smooth.
 */
final class PeakBreaks {
  private record Dated(double time, PeakedLaw law, Profile profile) {}

  private final StepConvolution convolution;
  private final double start;
  private final List<Dated> breaks = new ArrayList<>();
  private @Nullable ValueFunction onGrid;
  private double drift;

  /** Starts with none, at the end of a walk from a price whose drifts sum to {@code drift}. */
  PeakBreaks(StepConvolution convolution, double start, double drift) {
    this.convolution = convolution;
    this.start = start;
    this.drift = drift;
  }

  /** Returns the price on the present date along the path of drifts alone. */
  double peak() {
    return start * Math.exp(drift);
  }

  /** Drops the breaks of later dates, which the peak does not reach. */
  void clear() {
    breaks.clear();
    onGrid = null;
  }

  /** Adds those of the present date, on which the grid has the given centre. */
  void add(Profile profile, double time, double centre) {
    PeakedLaw law = convolution.peakedLaw(time, drift).orElse(null);
    if (law == null) {
      return;
    }
    breaks.add(new Dated(time, law, profile));
    ValueFunction added = new ValueFunction(convolution, time, centre);
    added.splice(LinearPiece.split(profile));
    if (onGrid != null) {
      added.add(1, onGrid);
    }
    onGrid = added;
  }

  void stepBack(StepConvolution.Step step) {
    drift -= step.drift();
    if (onGrid != null) {
      onGrid.stepBack(step);
    }
  }

  boolean has(double time) {
    return breaks.stream().anyMatch(dated -> dated.time == time);
  }

  /** Returns the exact mean of the breaks, less the grid's, from a price today. */
  Approximation correction(double price) {
    double value = onGrid == null ? 0 : -onGrid.at(price);
    double error = 0;
    for (Dated dated : breaks) {
      Approximation mean = dated.law.mean(dated.profile, price);
      value += mean.value();
      error += mean.error();
    }
    return new Approximation(value, error);
  }
}
