package dev.saltus.pricers.fourier.internal.twoasset;

import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fourier.internal.profile.PriceBounds;
import dev.saltus.pricers.fourier.internal.scheme.ErrorBudget;
import dev.saltus.pricers.fourier.internal.scheme.Scheme;
import dev.saltus.pricers.fourier.internal.scheme.SpectralFilter;
import dev.saltus.pricers.internal.Convergence;
import dev.saltus.pricers.internal.SchemeValue;
import dev.saltus.pricers.internal.UnsupportedJob;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Values a {@link TwoAssetOption} by a double integral whose range doubles at each level. */
public final class TwoAssetScheme implements Scheme {

  /** Along one half-axis. Fewer can agree by accident; the most take 32 MB. */
  private static final int FEWEST_NODES = 32;

  private static final int MOST_NODES = 1024;
  private static final double COST_PER_NODE = 2e-7;

  /** The dampings tried, from the heaviest tails to a law of a few days. */
  private static final double LEAST_DAMPING = 0.01;

  private static final double MOST_DAMPING = 1000;

  /** Lower cutoffs blur the payoff so much that their prices can agree and still be wrong. */
  private static final double LEAST_CUTOFF = 3;

  /** How far the integrand may rise above the option's size before rounding matters. */
  private static final double ALLOWED_RISE = 10;

  /** Of a sum of up to millions of terms, relative to the largest. */
  private static final double ROUNDING = 1e-13;

  /** Between dampings tried; the period found is within about this factor of the best. */
  private static final double DAMPING_RATIO = 1.15;

  /** Copies fall by exp(−3) at least, so that the nearest bound them all. */
  private static final double LEAST_FALL = 3;

  /** A moved contract keeps the nodes, for smooth differences, up to this much aliasing. */
  private static final double GREEK_SLACK = 4;

  /**
   * The rule repeats the log-prices with this period, and damps each copy by exp(−damping × it).
   */
  private record Plan(double damping, double period) {}

  private final Function<Valuation, TwoAssetOption> reduction;
  private final TwoAssetOption base;
  private final double tailError;
  private final Plan plan;
  private final int fewest;
  private final Map<Integer, TwoAssetTransform> shared = new HashMap<>();

  public TwoAssetScheme(
      Function<Valuation, TwoAssetOption> reduction, Valuation valuation, ErrorBudget budget) {

    this.reduction = reduction;
    this.base = reduction.apply(valuation);
    this.tailError = budget.tailError();
    this.plan = plan(base);
    int needed = (int) Math.min(LEAST_CUTOFF * plan.period / (2 * Math.PI), MOST_NODES);
    this.fewest = Math.max(FEWEST_NODES, 2 * Integer.highestOneBit(needed));
    if (levels() < Convergence.SPAN) {
      throw tooHeavy();
    }
    for (TwoAssetOption.Factor factor : base.law().factors()) {
      if (SpectralFilter.leastCutoff(factor.law(), 0) > 0) {
        throw new UnsupportedJob(
            "a factor's jumps are too nearly of one size for a double integral");
      }
    }
  }

  @Override
  public int levels() {
    return Scheme.doublings(fewest, MOST_NODES);
  }

  @Override
  public double cost() {
    return COST_PER_NODE * 2 * Math.pow(8 * fewest, 2);
  }

  @Override
  public SchemeValue value(Valuation valuation, int level) {
    TwoAssetOption contract = reduction.apply(valuation);
    Plan used = aliasing(contract, plan) <= GREEK_SLACK * tailError ? plan : plan(contract);
    TwoAssetTransform transform =
        used.equals(plan) && contract.law().equals(base.law())
            ? shared.computeIfAbsent(level, unused -> transform(contract, used, level))
            : transform(contract, used, level);
    double option =
        contract.means().get(0) * transform.sum(contract.logRatio(1), contract.logRatio(2));
    double size =
        Math.abs(contract.quantity())
            * contract.moment(used.damping, used.damping)
            * (1 + contract.law().drift() * used.damping / 100);
    return new SchemeValue(
        contract.known() + contract.quantity() * option,
        aliasing(contract, used) + ROUNDING * (size + Math.abs(contract.known())),
        0,
        transform.isRough());
  }

  @Override
  public PriceBounds bounds() {
    return base.bounds();
  }

  private TwoAssetTransform transform(TwoAssetOption contract, Plan plan, int level) {
    return new TwoAssetTransform(
        contract.law(), plan.damping, 2 * Math.PI / plan.period, fewest << level);
  }

  /** Returns the damping that allows the shortest period, and so the longest step. */
  private Plan plan(TwoAssetOption contract) {
    Plan best = null;
    double allowed =
        Math.max(ALLOWED_RISE * Collections.max(contract.means()), tailError / ROUNDING);
    for (double damping = LEAST_DAMPING; damping < MOST_DAMPING; damping *= DAMPING_RATIO) {
      double copies = copies(contract, damping);
      if (!Double.isFinite(copies) || contract.moment(damping, damping) > allowed) {
        break;
      }
      double period = Math.max(Math.log(copies / tailError), LEAST_FALL) / damping;
      if (best == null || period < best.period) {
        best = new Plan(damping, period);
      }
    }
    if (best == null) {
      throw tooHeavy();
    }
    return best;
  }

  private static UnsupportedJob tooHeavy() {
    return new UnsupportedJob("the model's tails are too heavy for a double integral");
  }

  private static double aliasing(TwoAssetOption contract, Plan plan) {
    return copies(contract, plan.damping) * Math.exp(-plan.damping * plan.period);
  }

  /** Bounds the copies on all sides, each by the moment at the corner that damps it. */
  private static double copies(TwoAssetOption contract, double damping) {
    double far = 2 * damping;
    double corners =
        contract.moment(0, 0)
            + contract.moment(far, 0)
            + contract.moment(0, far)
            + contract.moment(far, far);
    return 4 * Math.abs(contract.quantity()) * corners;
  }
}
