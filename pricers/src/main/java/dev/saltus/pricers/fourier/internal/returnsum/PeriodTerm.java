package dev.saltus.pricers.fourier.internal.returnsum;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.ReturnSum;
import dev.saltus.numerics.contour.Approximation;
import dev.saltus.numerics.contour.ProfileMean;
import dev.saltus.numerics.law.Moments;
import dev.saltus.pricers.fourier.internal.profile.LinearPiece;
import dev.saltus.pricers.fourier.internal.profile.PriceBounds;
import dev.saltus.pricers.fourier.internal.profile.Profiles;
import dev.saltus.pricers.internal.UnsupportedJob;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** What a scheme must know of a {@link ReturnSum.Term}, as a function of the log-return. */
sealed interface PeriodTerm {
  static PeriodTerm of(ReturnSum.Term term) {
    if (!(term instanceof ReturnSum.GrossReturn gross)) {
      return new Square();
    }
    if (Profiles.hasJump(gross.profile())) {
      throw new UnsupportedJob("a period's term may hold no digital");
    }
    return new Pieces(gross.profile(), LinearPiece.split(gross.profile()));
  }

  double value(double logReturn);

  /** Returns the least and the most that it can be. */
  PriceBounds range();

  /** Returns the log-returns at which it bends, turns, or passes one of some values. */
  DoubleStream cuts(double... values);

  /** Returns the values at which it stays over an interval of returns. */
  double[] flats();

  /** Returns its mean over a period, to about a tolerance. */
  Approximation mean(Period period, double tolerance);

  /** The square of the log-return. */
  record Square() implements PeriodTerm {
    /** Relative errors of cumulants that a model declares, and of those from its transform. */
    private static final double DECLARED_ERROR = 1e-14;

    private static final double DERIVED_ERROR = 1e-9;

    @Override
    public double value(double logReturn) {
      return logReturn * logReturn;
    }

    @Override
    public PriceBounds range() {
      return new PriceBounds(0, Double.POSITIVE_INFINITY);
    }

    @Override
    public DoubleStream cuts(double... values) {
      return DoubleStream.concat(DoubleStream.of(0), Arrays.stream(values))
          .filter(value -> value >= 0)
          .flatMap(value -> DoubleStream.of(-Math.sqrt(value), Math.sqrt(value)));
    }

    @Override
    public double[] flats() {
      return new double[0];
    }

    @Override
    public Approximation mean(Period period, double tolerance) {
      // The cumulants of a Lévy step are in proportion to its time, and are best derived for a
      // year.
      CharacteristicFunction law = period.law();
      double multiple = 1;
      if (law instanceof StepLaw levy) {
        multiple = levy.time();
        law = new StepLaw(levy.process(), 1);
      }
      Cumulants step =
          Moments.of(law)
              .cumulants()
              .orElseThrow(() -> new UnsupportedJob("the model's log-returns have no variance"))
              .times(multiple);
      double mean = step.mean() + period.drift();
      double size = step.variance() + 2 * Math.abs(mean) * (Math.abs(mean) + Math.abs(step.mean()));
      double share = law.cumulants().isPresent() ? DECLARED_ERROR : DERIVED_ERROR;
      return new Approximation(step.variance() + mean * mean, share * size);
    }
  }

  /** A continuous profile of the gross return. */
  record Pieces(Profile profile, List<LinearPiece> pieces) implements PeriodTerm {
    @Override
    public double value(double logReturn) {
      double gross = Math.exp(logReturn);
      int i = 0;
      while (gross > pieces.get(i).to()) {
        i++;
      }
      return pieces.get(i).at(gross);
    }

    @Override
    public PriceBounds range() {
      return PriceBounds.range(profile);
    }

    @Override
    public DoubleStream cuts(double... values) {
      DoubleStream.Builder cuts = DoubleStream.builder();
      for (LinearPiece piece : pieces) {
        cuts.add(piece.to());
        Arrays.stream(values)
            .map(value -> (value - piece.constant()) / piece.slope())
            .filter(gross -> gross > piece.from() && gross < piece.to())
            .forEach(cuts);
      }
      return cuts.build().map(Math::log);
    }

    @Override
    public double[] flats() {
      return pieces.stream()
          .filter(piece -> piece.slope() == 0)
          .mapToDouble(piece -> piece.constant() + 0.0)
          .distinct()
          .toArray();
    }

    @Override
    public Approximation mean(Period period, double tolerance) {
      if (!period.law().strip().contains(1)) {
        throw new UnsupportedJob("the return over a period has no finite mean");
      }
      double forward = Math.exp(period.drift() + period.law().logMgf(1.0));
      return ProfileMean.of(profile, period.law(), forward, tolerance);
    }
  }
}
