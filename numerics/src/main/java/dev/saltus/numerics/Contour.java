package dev.saltus.numerics;

import dev.saltus.api.PricingException;
import org.jspecify.annotations.Nullable;

/** The trapezoid rule along the middle of a channel, for the x near the one it was made for. */
final class Contour {
  private static final int MAX_NODES = 1 << 19;
  private static final double ROUNDING = Math.ulp(1.0) / 2;

  /**
   * The rule's result.
   *
   * @param discretisation the part of the error that a shorter step would remove
   * @param truncation the part that more nodes would remove
   * @param rounding the part that neither would
   */
  record Sum(double value, double discretisation, double truncation, double rounding) {
    boolean meets(double absolute, double relative) {
      double allowed = Math.max(absolute, relative * Math.abs(value)) - truncation - rounding;
      return discretisation <= Math.max(allowed, 0.25 * rounding + Double.MIN_NORMAL);
    }

    Approximation result() {
      return new Approximation(value, discretisation + truncation + rounding);
    }
  }

  private final Channel channel;
  private final Nodes nodes;
  private final @Nullable Nodes ladder;
  private final double step;
  private final double damping;
  private final double noise;
  private final double centre;
  private final double radius;

  Contour(Channel channel, double step, double centre, double depth) {
    this.channel = channel;
    this.nodes = channel.middle(step);
    this.ladder = channel.isStraight() ? channel.ladder() : null;
    this.step = step;
    this.damping = channel.damping(step);
    this.noise = channel.noise();
    this.centre = centre;
    this.radius = depth / channel.width();
  }

  boolean serves(double x) {
    return Math.abs(x - centre) <= radius && channel.bendsFor(x);
  }

  Sum sum(double x, double absolute, double relative) {
    double norm = channel.norm(x);
    Terms terms = new Terms(x);
    if (ladder == null) {
      alongWings(terms, absolute, relative);
    } else {
      alongLine(terms, ladder, absolute, relative);
    }
    double value = terms.value();
    if (!Double.isFinite(value)) {
      throw new PricingException(
          "the model's transform is not finite on the contour; check its exponent, strip and cone");
    }
    // The rule with twice the step must be as close as the theory says; if not, trust only that.
    double change = Math.abs(terms.alternating);
    double expected = norm * Math.sqrt(damping) + 4 * (terms.truncation + terms.rounding);
    double discretisation = change <= expected ? norm * damping : Math.max(change, norm * damping);
    return new Sum(value, discretisation, terms.truncation, terms.rounding);
  }

  private void alongWings(Terms terms, double absolute, double relative) {
    double previous = 0;
    double before = Double.POSITIVE_INFINITY;
    for (int k = 0; nodes.has(k); k++) {
      if (k == MAX_NODES) {
        throw decaysTooSlowly();
      }
      double size = terms.add(k);
      double tail = Nodes.tail(previous, size);
      if (!Double.isFinite(size)
          || (before <= terms.negligible(absolute, relative)
              && tail <= before
              && nodes.im(k) >= channel.reach())) {
        terms.truncation = before + tail;
        return;
      }
      before = tail;
      previous = size;
    }
    terms.addRemainder();
  }

  /** On a line the terms fall too slowly to judge the rest by, so the ladder measures it. */
  private void alongLine(Terms terms, Nodes rungs, double absolute, double relative) {
    double[] rest = restAbove(rungs, terms.x);
    int last = 0;
    while (rungs.im(last + 1) < MAX_NODES * step && last + 2 < rest.length) {
      last++;
    }
    if (!(rest[last] <= Math.max(absolute, Math.max(relative, ROUNDING) * rest[0]))) {
      throw decaysTooSlowly();
    }
    int k = 0;
    for (int rung = 0; rung <= last; rung++) {
      while ((k - 1) * step <= rungs.im(rung) && nodes.has(k)) {
        terms.add(k++);
      }
      terms.truncation = rest[rung];
      if (rest[rung] <= terms.negligible(absolute, relative) && k * step >= channel.reach()) {
        return;
      }
    }
  }

  /** Returns, for each rung, twice the integral of the modulus from there upwards. */
  private double[] restAbove(Nodes rungs, double x) {
    int count = 0;
    double total = 0;
    while (rungs.has(count)) {
      double size = rungs.size(count++, x);
      total += size;
      if (count > 3 && !(size > 1e-22 * total) && rungs.im(count - 3) >= channel.reach()) {
        break;
      }
    }
    double[] rest = new double[count];
    double sum = rungs.has(count) ? 0 : Double.POSITIVE_INFINITY;
    for (int rung = count - 1; rung >= 0; rung--) {
      sum += 2 * rungs.size(rung, x);
      rest[rung] = sum;
    }
    if (Double.isInfinite(sum)) {
      throw decaysTooSlowly();
    }
    return rest;
  }

  static PricingException decaysTooSlowly() {
    return new PricingException(
        "the characteristic function decays too slowly to be inverted to this tolerance. Declare"
            + " the model's cone, with its drift left out of the exponent, and its atomRate if it"
            + " has finitely many jumps; or loosen the tolerance");
  }

  /** The running sums of the rule at one x. */
  private final class Terms {
    final double x;
    double alternating;
    double truncation;
    double rounding;
    private double total;
    private double lost;
    private int last;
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
        truncation = size * Math.min(count, 100 / step);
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
      return 0.05 * Math.max(Math.max(absolute, relative * Math.abs(total)), rounding);
    }
  }
}
