package dev.saltus.pricers.fourier.internal.grid;

import dev.saltus.api.payoff.Profile;
import dev.saltus.pricers.fourier.internal.profile.LinearPiece;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The law of the highest or lowest growth over a walk's dates, G₁ max(1, G₂ max(1, … Gₙ)). Each
 * limit leaves an atom at 1, which the earlier steps turn into a peak. Where such a peak is near a
 * break of the payoff, the grid's mean over it is exchanged for that under a {@link PeakedLaw}.
 */
public final class ExtremeLaw {
  /** Each costs a pass over its dates, and the grid resolves those further from a break. */
  private static final int MOST_PEAKS = 2;

  /** The paths whose extreme is on the date after so many steps, with the grid's centre there. */
  private record Peak(int steps, double mass, double centre, double time, double drift) {}

  private record Exchange(PeakedLaw exact, GridLaw onGrid) {}

  private final StepConvolution convolution;
  private final GridLaw law;
  private final List<Peak> peaks = new ArrayList<>();
  private final Map<Peak, Optional<Exchange>> exchanges = new HashMap<>();

  /** Builds the law from the last step to the first. */
  public ExtremeLaw(StepConvolution convolution, RandomWalk walk, boolean maximum) {
    this.convolution = convolution;
    this.law = new GridLaw(convolution, 1);
    double time = walk.horizon();
    double drift = walk.totalDrift();
    peaks.add(new Peak(walk.size(), 1, 1, time, drift));
    for (int k = walk.size() - 1; k > 0; k--) {
      StepConvolution.Step step = convolution.step(k);
      law.grow(step);
      double mass = law.limit(maximum);
      time -= step.time();
      drift -= step.drift();
      // The peaks that are left lie in order, so those that the limit takes are the last.
      while (!peaks.isEmpty() && (peaks.get(peaks.size() - 1).drift < drift) == maximum) {
        peaks.remove(peaks.size() - 1);
      }
      peaks.add(new Peak(k, mass, law.centre(), time, drift));
    }
    law.grow(convolution.step(0));
  }

  /** Returns the mean of a profile of the extreme growth. */
  public double expect(Profile payoff) {
    List<LinearPiece> pieces = LinearPiece.split(payoff);
    double value = law.expect(pieces);

    for (Peak peak : nearest(payoff)) {
      Exchange exchange = exchanges.computeIfAbsent(peak, this::exchange).orElse(null);
      if (exchange != null) {
        value +=
            peak.mass * (exchange.exact.mean(payoff, 1).value() - exchange.onGrid.expect(pieces));
      }
    }
    return value;
  }

  /** Returns the error of the contour integrals in that mean. */
  public double peakError(Profile payoff) {
    return nearest(payoff).stream()
        .flatMap(peak -> exchanges.computeIfAbsent(peak, this::exchange).stream())
        .mapToDouble(exchange -> exchange.exact.mean(payoff, 1).error())
        .sum();
  }

  /** Returns the most that is at stake in a spike of the first step. */
  public double spikeValue() {
    return law.spikeValue(convolution.step(0).time());
  }

  private List<Peak> nearest(Profile payoff) {
    return peaks.stream()
        .filter(
            peak ->
                payoff.legs().stream()
                    .anyMatch(
                        leg ->
                            PeakedLaw.isNear(
                                leg.strike(), Math.exp(peak.drift), convolution.grid())))
        .sorted(Comparator.comparingDouble(peak -> gap(peak, payoff)))
        .limit(MOST_PEAKS)
        .toList();
  }

  private static double gap(Peak peak, Profile payoff) {
    return payoff.legs().stream()
        .mapToDouble(leg -> Math.abs(leg.strike() - Math.exp(peak.drift)))
        .min()
        .orElseThrow();
  }

  private Optional<Exchange> exchange(Peak peak) {
    return convolution
        .peakedLaw(peak.time, peak.drift)
        .map(exact -> new Exchange(exact, onGrid(peak)));
  }

  /** Returns what the grid has made of a peak; the same centre gives the same errors. */
  private GridLaw onGrid(Peak peak) {
    GridLaw grown = new GridLaw(convolution, 1, peak.centre);
    for (int k = peak.steps - 1; k >= 0; k--) {
      grown.grow(convolution.step(k));
    }
    return grown;
  }
}
