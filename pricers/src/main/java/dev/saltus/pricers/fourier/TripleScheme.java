package dev.saltus.pricers.fourier;

import dev.saltus.api.pricing.Valuation;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Values a {@link Triple} by a double integral whose range doubles at each level. */
final class TripleScheme implements Scheme {
  private static final int FEWEST = 32;
  private static final int MOST = 1024;
  private static final double COST_PER_NODE = 2e-7;
  private static final double LEAST_DAMPING = 0.01;
  private static final double MOST_DAMPING = 1000;

  /** Lower cutoffs blur the payoff so much that their prices can agree and still be wrong. */
  private static final double LEAST_CUTOFF = 3;

  /** How far the integrand may rise above the option's size before rounding matters. */
  private static final double ALLOWED_RISE = 10;

  private static final double ROUNDING = 1e-13;

  /**
   * The rule repeats the log-prices with this period, and damps each copy by exp(−damping × it).
   */
  private record Plan(double damping, double period) {}

  private final Function<Valuation, Triple> reduction;
  private final Triple base;
  private final double tailError;
  private final Plan plan;
  private final int fewest;
  private final Map<Integer, TripleTransform> shared = new HashMap<>();

  TripleScheme(Function<Valuation, Triple> reduction, Valuation valuation, double tailError) {
    this.reduction = reduction;
    this.base = reduction.apply(valuation);
    this.tailError = tailError;
    this.plan = plan(base);
    int needed = (int) Math.min(LEAST_CUTOFF * plan.period / (2 * Math.PI), MOST);
    this.fewest = Math.max(FEWEST, 2 * Integer.highestOneBit(needed));
    if (levels() < Convergence.SPAN) {
      throw tooHeavy();
    }
    for (Triple.Factor factor : base.law().factors()) {
      if (Filter.leastCutoff(factor.model().logReturn(base.law().time()), factor.start()) > 0) {
        throw new Objection("a factor's jumps are too nearly of one size for a double integral");
      }
    }
  }

  @Override
  public SchemeKind kind() {
    return SchemeKind.CONTOUR;
  }

  @Override
  public int levels() {
    return Scheme.doublings(fewest, MOST);
  }

  @Override
  public double cost() {
    return COST_PER_NODE * 2 * Math.pow(8 * fewest, 2);
  }

  @Override
  public Reading value(Valuation valuation, int level) {
    Triple triple = reduction.apply(valuation);
    Plan used = aliasing(triple, plan) <= 4 * tailError ? plan : plan(triple);
    TripleTransform transform =
        used.equals(plan) && triple.law().equals(base.law())
            ? shared.computeIfAbsent(level, unused -> transform(triple, used, level))
            : transform(triple, used, level);
    double option = triple.means().get(0) * transform.sum(triple.logRatio(1), triple.logRatio(2));
    double size =
        Math.abs(triple.quantity())
            * triple.moment(used.damping, used.damping)
            * (1 + triple.law().drift() * used.damping / 100);
    return new Reading(
        triple.known() + triple.quantity() * option,
        aliasing(triple, used) + ROUNDING * (size + Math.abs(triple.known())),
        0,
        transform.isRough());
  }

  @Override
  public Bounds bounds() {
    return base.bounds();
  }

  private TripleTransform transform(Triple triple, Plan plan, int level) {
    return new TripleTransform(
        triple.law(), plan.damping, 2 * Math.PI / plan.period, fewest << level);
  }

  /** Returns the damping that allows the shortest period, and so the longest step. */
  private Plan plan(Triple triple) {
    Plan best = null;
    double allowed = Math.max(ALLOWED_RISE * Collections.max(triple.means()), tailError / ROUNDING);
    for (double damping = LEAST_DAMPING; damping < MOST_DAMPING; damping *= 1.15) {
      double copies = copies(triple, damping);
      if (!Double.isFinite(copies) || triple.moment(damping, damping) > allowed) {
        break;
      }
      double period = Math.max(Math.log(copies / tailError), 3) / damping;
      if (best == null || period < best.period) {
        best = new Plan(damping, period);
      }
    }
    if (best == null) {
      throw tooHeavy();
    }
    return best;
  }

  private static Objection tooHeavy() {
    return new Objection("the model's tails are too heavy for a double integral");
  }

  private static double aliasing(Triple triple, Plan plan) {
    return copies(triple, plan.damping) * Math.exp(-plan.damping * plan.period);
  }

  /** Bounds the copies on all sides, each by the moment at the corner that damps it. */
  private static double copies(Triple triple, double damping) {
    double far = 2 * damping;
    double corners =
        triple.moment(0, 0)
            + triple.moment(far, 0)
            + triple.moment(0, far)
            + triple.moment(far, far);
    return 4 * Math.abs(triple.quantity()) * corners;
  }
}
