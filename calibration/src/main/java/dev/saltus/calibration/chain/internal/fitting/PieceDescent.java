package dev.saltus.calibration.chain.internal.fitting;

import dev.saltus.calibration.internal.Attempt;
import dev.saltus.calibration.internal.Coordinate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Levenberg's damped steps down a {@link PieceLoss}, each the solution of a {@link
 * QuadraticProgramme} that keeps the weights above their bounds.
 *
 * <p>A model's other rules are known only by trial. A piece that would break one gets a damping of
 * its own, so that it does not hold back all the rest.
 */
final class PieceDescent {
  /** A quadratic is not trusted beyond this in a coordinate, a factor of e in a positive number. */
  private static final double LONGEST_MOVE = 1;

  /** After so many ever shorter steps, what is left to gain is rounding. */
  private static final int MAX_REFUSALS = 12;

  /** Enough to take a piece's own damping from next to nothing to one that holds it still. */
  private static final int MAX_RESTRAINTS = 40;

  /** A damping grows by this factor after a refusal, and shrinks by it after a good step. */
  private static final double FACTOR = 4;

  /** A step is good if it gains this share of what the quadratic promised, and else is poor. */
  private static final double GOOD_SHARE = 0.5;

  /** As a share of the loss: the first damping, and the least that a refusal leaves. */
  private static final double LIGHT_DAMPING = 1e-2;

  /** The share of the loss that a programme may leave: far below what ends a descent. */
  private static final double PROGRAMME_TOLERANCE = 1e-6;

  /** One small gain may come from heavy damping; two in a row end the descent. */
  private static final int IDLE_STEPS = 2;

  private final PieceSpace space;
  private final PieceLoss loss;
  private final double[] restraints;
  private PieceLoss.Trial current;
  private double damping;

  /** Whether the last step was good and hardly damped, so that its gain was all there is. */
  private boolean unhindered;

  /** A point, with the fall of the loss that the quadratic promises there. */
  private static final class Proposal {
    final double[] point;
    final double promise;

    Proposal(double[] point, double promise) {
      this.point = point;
      this.promise = promise;
    }
  }

  PieceDescent(PieceSpace space, PieceLoss loss, PieceLoss.Trial start) {
    this.space = space;
    this.loss = loss;
    this.restraints = new double[space.summands().size()];
    this.current = start;
    this.damping = lightDamping();
  }

  private double lightDamping() {
    return LIGHT_DAMPING * current.loss / restraints.length;
  }

  PieceLoss.Trial current() {
    return current;
  }

  /** Descends until steps gain less than a share of the loss; returns whether it got that far. */
  boolean run(int maxSteps, double relativeGain, Runnable afterStep) {
    int idle = 0;
    for (int step = 0; step < maxSteps && idle < IDLE_STEPS; step++) {
      double before = current.loss;
      if (before == 0 || !step(relativeGain)) {
        return true;
      }
      boolean small = before - current.loss < relativeGain * current.loss;
      idle = !small ? 0 : unhindered ? IDLE_STEPS : idle + 1;
      afterStep.run();
    }
    return idle == IDLE_STEPS;
  }

  private boolean step(double relativeGain) {
    PieceLoss.Quadratic local = loss.around(current);
    for (int refusals = 0; refusals < MAX_REFUSALS; refusals++) {
      Proposal proposal = admissible(local);
      Optional<PieceLoss.Trial> next =
          Attempt.of(() -> loss.at(proposal.point)).filter(trial -> trial.loss < current.loss);
      if (next.isPresent()) {
        boolean good = current.loss - next.get().loss > GOOD_SHARE * proposal.promise;
        unhindered = good && damping + Arrays.stream(restraints).max().orElse(0) <= lightDamping();
        current = next.get();
        damping *= good ? 1 / FACTOR : 2;
        Arrays.setAll(restraints, s -> restraints[s] / FACTOR);
        return true;
      }
      if (proposal.promise < relativeGain * current.loss) {
        return false;
      }
      damping = Math.max(damping * FACTOR * (1 + refusals), lightDamping());
    }
    return false;
  }

  /** Restrains the summands that would move too far or leave their domains, until none does. */
  private Proposal admissible(PieceLoss.Quadratic local) {
    for (int round = 0; ; round++) {
      Proposal proposal = propose(local);
      boolean[] refused = refused(proposal.point);
      boolean any = false;
      for (int s = 0; s < refused.length; s++) {
        if (refused[s]) {
          restraints[s] = FACTOR * Math.max(restraints[s], damping);
          any = true;
        }
      }
      if (!any || round == MAX_RESTRAINTS) {
        return proposal;
      }
    }
  }

  private boolean[] refused(double[] point) {
    boolean[] refused = new boolean[restraints.length];
    boolean[] inDoubt = new boolean[restraints.length];
    for (int i = 0; i < point.length; i++) {
      PieceSpace.Unknown unknown = space.unknowns().get(i);
      if (unknown.shape().isEmpty()) {
        inDoubt[unknown.summand()] = true;
        refused[unknown.summand()] |= Math.abs(point[i] - current.point[i]) > LONGEST_MOVE;
      }
    }
    for (int s = 0; s < refused.length; s++) {
      int summand = s;
      refused[s] =
          refused[s] || (inDoubt[s] && Attempt.of(() -> space.model(summand, point)).isEmpty());
    }
    return refused;
  }

  private Proposal propose(PieceLoss.Quadratic local) {
    double[] from = current.point;
    EnvelopeMatrix damped = local.curvature.copy();
    List<QuadraticProgramme.Bound> bounds = new ArrayList<>();
    for (int i = 0; i < from.length; i++) {
      PieceSpace.Unknown unknown = space.unknowns().get(i);
      boolean weight = unknown.shape().isPresent();
      space.move(i).addSquareTo(damped, damping + (weight ? 0 : restraints[unknown.summand()]));
      if (weight) {
        bounds.add(new QuadraticProgramme.Bound(space.move(i), unknown.least() - from[i]));
      }
    }
    QuadraticProgramme programme =
        new QuadraticProgramme(damped, local.gradient, bounds, current.loss, PROGRAMME_TOLERANCE);
    double[] step = programme.solution();
    double[] point = new double[from.length];
    for (int i = 0; i < from.length; i++) {
      double least = space.unknowns().get(i).least();
      double moved = Math.max(least, from[i] + space.move(i).at(step));
      // The weights come first, and so have the numbers of their bounds.
      point[i] =
          i >= bounds.size()
              ? Math.min(moved, Coordinate.LIMIT)
              : programme.isOn(i) ? least : moved;
    }
    return new Proposal(
        point,
        -PieceLoss.dot(step, local.gradient)
            - PieceLoss.dot(step, local.curvature.times(step)) / 2);
  }
}
