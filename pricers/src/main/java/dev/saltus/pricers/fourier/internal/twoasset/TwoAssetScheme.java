package dev.saltus.pricers.fourier.internal.twoasset;

import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fourier.internal.profile.PriceBounds;
import dev.saltus.pricers.fourier.internal.scheme.ErrorBudget;
import dev.saltus.pricers.fourier.internal.scheme.Scheme;
import dev.saltus.pricers.fourier.internal.scheme.SpectralFilter;
import dev.saltus.pricers.internal.Convergence;
import dev.saltus.pricers.internal.SchemeValue;
import dev.saltus.pricers.internal.UnsupportedJob;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Values a {@link TwoAssetOption} by a double integral whose range doubles at each level. */
public final class TwoAssetScheme implements Scheme {

  /** Along one half-axis. Fewer can agree by accident; the most take 32 MB. */
  private static final int FEWEST_NODES = 32;

  private static final int MOST_NODES = 1024;
  private static final double COST_PER_NODE = 2e-7;

  /** Lower cutoffs blur the payoff so much that their prices can agree and still be wrong. */
  private static final double LEAST_CUTOFF = 3;

  /** Of the amounts, and of the terms' sum for each unit of their logarithms. */
  private static final double ROUNDING = 1e-15;

  /** What the other steps lose, counted as such units. */
  private static final double OTHER_LOSSES = 100;

  /** A moved contract keeps the nodes, for smooth differences, up to this much aliasing. */
  private static final double GREEK_SLACK = 4;

  private final Function<Valuation, TwoAssetOption> reduction;
  private final TwoAssetOption base;
  private final double tailError;
  private final TwoAssetLattice lattice;
  private final int fewest;

  /** Whether the option is deep in the money, where the integrand's size leaves little damping. */
  private final boolean sureToPay;

  private final Map<Integer, TwoAssetTransform> shared = new HashMap<>();

  public TwoAssetScheme(
      Function<Valuation, TwoAssetOption> reduction, Valuation valuation, ErrorBudget budget) {

    this.reduction = reduction;
    this.base = reduction.apply(valuation);
    this.tailError = budget.tailError();
    this.sureToPay = base.regret() <= tailError;
    this.lattice = TwoAssetLattice.of(base, tailError);
    double shorterStep = Math.min(lattice.inS(), lattice.inT()) * lattice.step();
    int needed = (int) Math.min(LEAST_CUTOFF / shorterStep, MOST_NODES);
    this.fewest = Math.max(FEWEST_NODES, 2 * Integer.highestOneBit(needed));
    if (levels() < Convergence.SPAN) {
      throw TwoAssetLattice.tooHeavy();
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
    double regret = sureToPay ? contract.regret() : Double.POSITIVE_INFINITY;
    if (regret <= GREEK_SLACK * tailError) {
      double size =
          Math.abs(contract.quantity()) * contract.means().get(0) + Math.abs(contract.known());
      return new SchemeValue(
          contract.forwardValue(), regret + ROUNDING * OTHER_LOSSES * size, 0, false, regret);
    }
    boolean kept = lattice.aliasing(contract) <= GREEK_SLACK * tailError;
    TwoAssetLattice used = kept ? lattice : TwoAssetLattice.of(contract, tailError);
    TwoAssetTransform transform =
        kept && contract.law().equals(base.law())
            ? shared.computeIfAbsent(level, unused -> transform(contract, used, level))
            : transform(contract, used, level);
    double overB = contract.logRatio(1);
    double overC = contract.logRatio(2);
    double units = contract.quantity() * contract.means().get(0);
    double drifts = contract.law().drift() * used.damping() * (used.inS() + used.inT());
    double rounding =
        Math.abs(units) * transform.roundedSize(overB, overC, OTHER_LOSSES + drifts)
            + OTHER_LOSSES * (Math.abs(units) + Math.abs(contract.known()));
    double aliasing = used.aliasing(contract);
    return new SchemeValue(
        contract.known() + units * transform.sum(overB, overC),
        aliasing + ROUNDING * rounding,
        0,
        transform.isRough(),
        kept ? aliasing : 0);
  }

  @Override
  public PriceBounds bounds() {
    return base.bounds();
  }

  private TwoAssetTransform transform(TwoAssetOption contract, TwoAssetLattice nodes, int level) {
    return new TwoAssetTransform(contract.law(), nodes, fewest << level);
  }
}
