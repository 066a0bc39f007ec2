package dev.saltus.benchmarks;

import dev.saltus.models.VarianceGamma;
import umontreal.ssj.hups.DigitalNetBase2;
import umontreal.ssj.hups.PointSetIterator;
import umontreal.ssj.hups.SobolSequence;
import umontreal.ssj.rng.LFSR113;
import umontreal.ssj.rng.RandomStream;
import umontreal.ssj.stat.Tally;
import umontreal.ssj.stochprocess.GammaProcessSymmetricalBridge;
import umontreal.ssj.stochprocess.GeometricVarianceGammaProcess;
import umontreal.ssj.stochprocess.VarianceGammaProcessDiff;

/** The variance gamma Asian by SSJ's double-gamma bridge on scrambled Sobol points. */
final class SsjPeer {
  private static final int REPLICATES = 16;

  private SsjPeer() {}

  /**
   * Returns the seconds to a standard error. The sample doubles until it gets there; only the last
   * run counts, and its time is cut by as much as it beat the tolerance, as if errors fell like
   * 1/n.
   */
  static double secondsTo(double tolerance, double expected) {
    for (int log2Points = 13; ; log2Points++) {
      long start = System.nanoTime();
      Tally means = run(log2Points);
      double seconds = (System.nanoTime() - start) * 1e-9;
      double error = means.standardDeviation() / Math.sqrt(REPLICATES);
      if (error <= tolerance) {
        Workloads.checked(means.average(), expected, 6 * tolerance);
        return seconds * error / tolerance;
      }
    }
  }

  private static Tally run(int log2Points) {
    int dates = Workloads.GAMMA_DATES;
    VarianceGamma model = Workloads.GAMMA_MODEL;
    double rate = Workloads.GAMMA_MARKET.rate().rate(1);
    RandomStream noise = new LFSR113();
    GeometricVarianceGammaProcess process =
        new GeometricVarianceGammaProcess(
            100,
            rate,
            new VarianceGammaProcessDiff(
                0,
                model.theta(),
                model.sigma(),
                model.nu(),
                new GammaProcessSymmetricalBridge(0, 1, 1, noise),
                new GammaProcessSymmetricalBridge(0, 1, 1, noise)));
    process.setObservationTimes(1.0 / dates, dates);
    double[] uniforms = new double[2 * dates];
    DigitalNetBase2 points = new SobolSequence(log2Points, 31, uniforms.length);
    Tally means = new Tally();
    for (int replicate = 0; replicate < REPLICATES; replicate++) {
      points.leftMatrixScramble(noise);
      points.addRandomShift(noise);
      PointSetIterator iterator = points.iterator();
      double sum = 0;
      for (int i = 0; i < points.getNumPoints(); i++) {
        iterator.nextPoint(uniforms, uniforms.length);
        double[] path = process.generatePath(uniforms);
        double total = 0;
        for (int date = 1; date <= dates; date++) {
          total += path[date];
        }
        sum += Math.max(total / dates - 100, 0);
      }
      means.add(Math.exp(-rate) * sum / points.getNumPoints());
    }
    return means;
  }
}
