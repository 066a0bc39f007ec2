package dev.saltus.numerics.contour;

/** The trapezoid rule along the middle of a {@link AnalyticChannel}, for the x near a given one. */
final class BentContourRule implements QuadratureRule {
  private static final int MAX_NODES = 1 << 18;

  /** Of the tolerance. Terms fall so fast that a small share costs a node or two. */
  private static final double TRUNCATION_SHARE = 0.05;

  private final AnalyticChannel channel;
  private final HyperbolaNodes nodes;
  private final double step;
  private final double damping;
  private final double noise;
  private final double centre;
  private final double radius;

  BentContourRule(AnalyticChannel channel, double step, double centre, double radius) {
    this.channel = channel;
    this.nodes = channel.middle(step);
    this.step = step;
    this.damping = channel.damping(step);
    this.noise = channel.noise();
    this.centre = centre;
    this.radius = radius;
  }

  @Override
  public boolean serves(double x) {
    return Math.abs(x - centre) <= radius && channel.bendsFor(x);
  }

  @Override
  public Sum sum(double x, double absolute, double relative) {

    Terms terms = new Terms(x);
    double truncation = alongWings(terms, absolute, relative);
    double norm = channel.norm(x, terms.last * step);
    // The rule with twice the step must be as close as the theory says; if not, trust only that.
    double change = Math.abs(terms.alternating);
    double expected = norm * Math.sqrt(damping) + 4 * (truncation + terms.rounding);
    double discretisation = change <= expected ? norm * damping : Math.max(change, norm * damping);
    return new Sum(terms.value(), discretisation + truncation, terms.rounding);
  }

  /** Adds terms until the rest is negligible, and returns a bound on that. */
  private double alongWings(Terms terms, double absolute, double relative) {
    double previous = 0;
    double before = Double.POSITIVE_INFINITY;
    for (int k = 0; nodes.has(k); k++) {
      if (k == MAX_NODES) {
        throw TransformDecay.tooSlow();
      }
      double size = terms.add(k);
      double tail = HyperbolaNodes.tail(previous, size);
      if (!Double.isFinite(size)
          || (before <= terms.negligible(absolute, relative) && tail <= before)) {
        return before + tail;
      }
      before = tail;
      previous = size;
    }
    terms.addRemainder();
    return 0;
  }

  /** The running sums of the rule at one x. */
  private final class Terms {
    final double x;
    double alternating;
    double rounding;
    private double total;
    private double lost;
    int last;
    private double lastTerm;

    Terms(double x) {
      this.x = x;
    }

    /** Adds node k, and returns the size of its term. */
    double add(int k) {
      double size = nodes.size(k, x);
      last = k;
      lastTerm = 0;
      if (size != 0) {
        lastTerm = size * Math.cos(nodes.phase(k) - nodes.im(k) * x);
        accumulate(lastTerm, size, k);
        alternating += (k & 1) == 0 ? lastTerm : -lastTerm;
      }
      return size;
    }

    /** Adds the geometric series that is left when the nodes have passed the largest double. */
    void addRemainder() {
      double count = nodes.remainder();
      double size = nodes.size(last, x);
      if (x == 0) {
        accumulate(count * lastTerm, count * size, last + 2 * count);
        alternating -= ((last & 1) == 0 ? lastTerm : -lastTerm) * count / (2 * count + 1);
      } else {
        rounding += size * Math.min(count, 100 / step);
      }
    }

    private void accumulate(double term, double size, double node) {
      double sum = total + term;
      lost += Math.abs(total) >= Math.abs(term) ? (total - sum) + term : (term - sum) + total;
      total = sum;
      double logs = Math.abs(nodes.logWeight(last)) + Math.abs(nodes.re(last) * x) + 4;
      double phases = Math.abs(nodes.phase(last)) + Math.abs(nodes.im(last) * x) + 2;
      rounding +=
          Math.abs(term) * (2 * ROUNDING * logs + nodes.sizeDoubt(node))
              + size * (2 * ROUNDING * phases + noise + nodes.phaseDoubt(node));
    }

    double value() {
      return total + lost;
    }

    double negligible(double absolute, double relative) {
      return TRUNCATION_SHARE * Math.max(Math.max(absolute, relative * Math.abs(total)), rounding);
    }
  }
}
