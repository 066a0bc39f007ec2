package dev.saltus.pricers.montecarlo.internal.clock;

import dev.saltus.api.clock.AffineExponent;
import dev.saltus.api.clock.Clock;
import dev.saltus.api.clock.PathClock;
import dev.saltus.api.clock.TimeChange;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.payoff.Autocall;
import dev.saltus.api.payoff.Corridor;
import dev.saltus.api.payoff.LevelTrait;
import dev.saltus.api.payoff.PriceBreak;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.ReturnSum;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.pricing.ClockedSteps;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.numerics.payoff.PayoffBreaks;
import dev.saltus.pricers.internal.Dispersion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.numbers.complex.Complex;

/**
 * The bias that the substeps of one clock give a price, as a share of the contract's scale.
 *
 * <p>Substeps change the transform φ of a log-return as a change of a in E[exp(aI + kM)] would, by
 * the clock's {@link PathClock#substepError}. Integrated along z = ½ + iu against 1/|z|², that
 * bounds the error of a call, and against 1/|z| that of a digital. The contract counts as a call at
 * its maturity, a digital for each of its jumps, and calls on single steps if it looks at those.
 * This is an estimate to leading order with a margin, and not a proof.
 */
public final class SubstepBias {
  /** On random models the bare estimate was 1 to 24 times the bias of a call. */
  private static final double MARGIN = 4;

  // The frequencies are a geometric ladder, which ends where the transform is lost in rounding.
  private static final double FIRST_FREQUENCY = 0.5;
  private static final double FREQUENCY_RATIO = 1.6;
  private static final double LAST_FREQUENCY = 1e9;
  private static final double LOST = -36;

  /**
   * What the transform holds at a frequency u lies near one log-price, and reaches a break at a
   * distance d by about exp(−ud) to this power. Below 0.4 that is too much for the laws at hand.
   */
  private static final double DAMPING = 0.25;

  /** The relative move of a, and the move of z, for the derivatives of the transform. */
  private static final double NUDGE = 1e-4;

  /** An option at the money is worth this share of the spot for each unit of deviation. */
  private static final double AT_THE_MONEY = 0.4;

  /**
   * The share of one step's error that counts for a barrier. Its jumps count apart, and on their
   * own were 6 to 170 times the bias of the barriers that were measured.
   */
  private static final double BARRIER_SHIFT = 1.0 / 16;

  // A path has at most the larger of so many substeps, and so many for each date.
  private static final int MOST_SUBSTEPS = 1024;
  private static final int MOST_PER_DATE = 4;

  /** Each try has about this many times the substeps of the last. */
  private static final double REFINEMENT = 1.25;

  /** A kink or a jump in a log-return, at a level that is NaN if it is not known. */
  private record Feature(double level, double size, boolean jumps) {}

  /** One frequency of one law, with what an error in a there adds to the bias. */
  private record WeightedFrequency(Complex a, Complex k, double weight) {}

  private final Valuation valuation;
  private final ClockedSteps steps;
  private final int index;
  private final PathClock clock;
  private final List<WeightedFrequency> nodes = new ArrayList<>();

  /** Prepares the bias of one of a valuation's clocks, which must give paths. */
  public SubstepBias(Valuation valuation, int index) {
    this.valuation = valuation;
    this.steps = valuation.clockedSteps().orElseThrow();
    this.index = index;
    this.clock = (PathClock) steps.clock(index);
    if (steps.dates() == 0 || clock.substepError(1, Complex.ONE.negate(), Complex.I) == 0) {
      return;
    }
    List<PriceBreak> jumps = jumps(valuation);
    for (int asset = 0; asset < steps.assets(); asset++) {
      List<Feature> atMaturity = new ArrayList<>(List.of(new Feature(Double.NaN, 1, false)));
      if (jumps.isEmpty() && PayoffBreaks.mayJump(valuation)) {
        atMaturity.add(new Feature(Double.NaN, 1, true));
      }
      add(asset, 0, steps.dates() - 1, atMaturity);
      addJumps(asset, jumps);
      addSingleSteps(asset);
    }
  }

  private static List<PriceBreak> jumps(Valuation valuation) {
    return PayoffBreaks.of(valuation).stream()
        .filter(each -> each.jumps() && each.date() >= 0)
        .toList();
  }

  /** Returns about the largest jump in a contract's value, as a share of its scale; 0 if none. */
  public static double largestJump(Valuation valuation) {
    return jumps(valuation).stream()
        .mapToDouble(PriceBreak::price)
        .distinct()
        .map(price -> jumpAt(valuation, price))
        .max()
        .orElse(PayoffBreaks.mayJump(valuation) ? 1 : 0);
  }

  /**
   * At a barrier the value changes by what is paid there, and by at most an option's time value.
   */
  private static double jumpAt(Valuation valuation, double price) {
    if (valuation.payoff().exactForm().orElse(null) instanceof Corridor corridor
        && corridor.survived().plus(corridor.breached()).legs().stream()
            .noneMatch(Profile.Leg::digital)) {
      double paid =
          Math.abs(corridor.survived().value(price) - corridor.breached().value(price))
              + Math.abs(corridor.rebate());
      return paid / valuation.scale() + Math.min(AT_THE_MONEY * Dispersion.of(valuation), 1);
    }
    return 1;
  }

  /** Laws change slowly with the log of time, so the dates are taken in groups that double. */
  private void addJumps(int asset, List<PriceBreak> jumps) {
    double spot = valuation.market().spot(asset);
    for (int first = 0; first < steps.dates(); first = 2 * first + 1) {
      Map<Double, Integer> counts = new TreeMap<>();
      int dateSum = 0;
      int total = 0;
      for (PriceBreak each : jumps) {
        if (each.asset() == asset && each.date() >= first && each.date() <= 2 * first) {
          counts.merge(each.price(), 1, Integer::sum);
          dateSum += each.date() - first;
          total++;
        }
      }
      List<Feature> features = new ArrayList<>();
      counts.forEach(
          (price, count) ->
              features.add(
                  new Feature(Math.log(price / spot), count * jumpAt(valuation, price), true)));
      if (total > 0) {
        add(asset, 0, first + dateSum / total, features);
      }
    }
  }

  /**
   * A sum of returns has its kinks in every step. A barrier, an extreme or an exercise boundary
   * moves with the error of one step. The last step stands for all: its rate is the most spread.
   */
  private void addSingleSteps(int asset) {
    Trait form = valuation.payoff().exactForm().orElse(null);
    int last = steps.dates() - 1;
    List<Feature> features = new ArrayList<>();
    if (form instanceof ReturnSum sum) {
      if (sum.term() instanceof ReturnSum.GrossReturn gross) {
        gross.profile().legs().stream()
            .filter(leg -> leg.strike() > 0)
            .forEach(
                leg ->
                    features.add(
                        new Feature(
                            Math.log(leg.strike()),
                            steps.dates() * Math.abs(leg.quantity()),
                            leg.digital())));
      }
    } else if (!(form instanceof LevelTrait) && last > 0) {
      boolean hasBarriers = form instanceof Corridor || form instanceof Autocall;
      features.add(new Feature(Double.NaN, hasBarriers ? BARRIER_SHIFT : 1, false));
    }
    add(asset, last, last, features);
  }

  private void add(int asset, int first, int last, List<Feature> features) {
    TimeChange change = steps.timeChange(asset, index);
    double start = first == 0 ? 0 : valuation.schedule().time(first - 1);
    double length = valuation.schedule().time(last) - start;
    if (features.isEmpty() || length == 0 || change.scale() == 0) {
      return;
    }
    CharacteristicFunction law = steps.lawOver(asset, first, last);
    for (double u = FIRST_FREQUENCY; u < LAST_FREQUENCY; u *= FREQUENCY_RATIO) {
      Complex z = Complex.ofCartesian(0.5, u);
      double logSize = law.logMgf(z).getReal();
      if (logSize + law.shift() / 2 < LOST) {
        return;
      }
      double place = law.shift() + (law.logMgf(z.add(NUDGE)).getReal() - logSize) / NUDGE;
      double kernel = 0;
      for (Feature feature : features) {
        double level = Double.isNaN(feature.level) ? 0 : feature.level;
        double distance = Double.isNaN(feature.level) ? 0 : Math.abs(level - place);
        kernel +=
            feature.size
                * Math.exp(-DAMPING * u * distance)
                * (feature.jumps ? Math.exp(-level / 2) / z.abs() : Math.exp(level / 2) / z.norm());
      }
      Complex a = change.exponent(z);
      Complex k = z.multiply(change.leverage());
      double move = NUDGE * (a.abs() + k.abs() + NUDGE);
      double slope =
          logMean(clock, start, length, a, k)
                  .subtract(logMean(clock, start, length, a.subtract(move), k))
                  .abs()
              / move;
      double width = u * Math.log(FREQUENCY_RATIO);
      nodes.add(
          new WeightedFrequency(
              a,
              k,
              MARGIN / Math.PI * width * kernel * slope * Math.exp(logSize + law.shift() / 2)));
    }
  }

  /** Returns log E[exp(aI + kM)] over a period that starts later. */
  static Complex logMean(Clock clock, double start, double length, Complex a, Complex k) {
    AffineExponent own = clock.transform(length, a, k, Complex.ZERO);
    return clock
        .transform(start, Complex.ZERO, Complex.ZERO, own.slope())
        .at(clock.v0())
        .add(own.constant());
  }

  /** Returns the bias with these substeps for steps of these lengths. */
  public double with(double[] lengths, int[] substeps) {
    double longest = 0;
    for (int step = 0; step < lengths.length; step++) {
      longest = Math.max(longest, lengths[step] / Math.max(substeps[step], 1));
    }
    double bias = 0;
    for (WeightedFrequency node : nodes) {
      bias += node.weight * clock.substepError(longest, node.a, node.k);
    }
    return bias;
  }

  /**
   * Returns the fewest substeps for each step that keep the bias within a goal, or else the most.
   */
  public int[] substeps(double[] lengths, double goal) {
    double longest = Arrays.stream(lengths).max().orElse(0);
    int most = Math.max(MOST_SUBSTEPS, MOST_PER_DATE * lengths.length);
    int[] chosen = cut(lengths, longest);
    for (int parts = 2; with(lengths, chosen) > goal; parts = (int) Math.ceil(parts * REFINEMENT)) {
      int[] finer = cut(lengths, longest / parts);
      if (Arrays.stream(finer).sum() > most) {
        break;
      }
      chosen = finer;
    }
    return chosen;
  }

  private static int[] cut(double[] lengths, double longest) {
    return Arrays.stream(lengths)
        .mapToInt(length -> length == 0 ? 0 : (int) Math.ceil(length / longest * (1 - 1e-9)))
        .toArray();
  }
}
