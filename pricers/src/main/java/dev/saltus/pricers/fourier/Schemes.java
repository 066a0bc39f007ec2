package dev.saltus.pricers.fourier;

import dev.saltus.api.pricing.JobFeature;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fourier.internal.convolution.AutocallProblem;
import dev.saltus.pricers.fourier.internal.convolution.AverageProblem;
import dev.saltus.pricers.fourier.internal.convolution.ConvolutionScheme;
import dev.saltus.pricers.fourier.internal.convolution.CorridorProblem;
import dev.saltus.pricers.fourier.internal.convolution.ExerciseProblem;
import dev.saltus.pricers.fourier.internal.convolution.ExtremeProblem;
import dev.saltus.pricers.fourier.internal.convolution.GridProblem;
import dev.saltus.pricers.fourier.internal.convolution.KnockInScheme;
import dev.saltus.pricers.fourier.internal.convolution.ReflectedExtremeProblem;
import dev.saltus.pricers.fourier.internal.extrapolation.AmericanScheme;
import dev.saltus.pricers.fourier.internal.extrapolation.MonitoringScheme;
import dev.saltus.pricers.fourier.internal.returnsum.LatticeScheme;
import dev.saltus.pricers.fourier.internal.returnsum.MeanScheme;
import dev.saltus.pricers.fourier.internal.returnsum.ReturnSumProblem;
import dev.saltus.pricers.fourier.internal.scheme.CertainScheme;
import dev.saltus.pricers.fourier.internal.scheme.ErrorBudget;
import dev.saltus.pricers.fourier.internal.scheme.Reduction;
import dev.saltus.pricers.fourier.internal.scheme.Scheme;
import dev.saltus.pricers.fourier.internal.singlelevel.ContourScheme;
import dev.saltus.pricers.fourier.internal.singlelevel.CosScheme;
import dev.saltus.pricers.fourier.internal.singlelevel.SingleLevelContract;
import dev.saltus.pricers.fourier.internal.twoasset.TwoAssetOption;
import dev.saltus.pricers.fourier.internal.twoasset.TwoAssetScheme;
import dev.saltus.pricers.fourier.internal.wienerhopf.PassageProblem;
import dev.saltus.pricers.fourier.internal.wienerhopf.WienerHopfScheme;
import dev.saltus.pricers.internal.UnsupportedJob;
import dev.saltus.pricers.internal.limit.AmericanOption;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The list of schemes. A new one is a {@link Scheme}, its {@link Reduction}s and a line here. */
final class Schemes {
  /** Where several serve a contract, the earlier is preferred. */
  private static final List<Entry<?>> ALL =
      List.of(
          new Entry<>(SchemeKind.CONTOUR, ContourScheme::new, SingleLevelContract.REDUCTIONS),
          new Entry<>(SchemeKind.COS, CosScheme::new, SingleLevelContract.REDUCTIONS),
          new Entry<>(SchemeKind.CONTOUR, TwoAssetScheme::new, List.of(TwoAssetOption.REDUCTION)),
          onGrid(AverageProblem.REDUCTION),
          new Entry<>(
              SchemeKind.CONVOLUTION, KnockInScheme::orWhole, List.of(CorridorProblem.REDUCTION)),
          onGrid(CorridorProblem.EUROPEAN),
          onGrid(ExerciseProblem.REDUCTION),
          onGrid(ExtremeProblem.REDUCTION),
          onGrid(ReflectedExtremeProblem.REDUCTION),
          new Entry<>(
              SchemeKind.CONVOLUTION, AutocallProblem::scheme, List.of(AutocallProblem.REDUCTION)),
          new Entry<>(SchemeKind.CONTOUR, MeanScheme::new, List.of(ReturnSumProblem.LINEAR)),
          new Entry<>(
              SchemeKind.CONVOLUTION, LatticeScheme::new, List.of(ReturnSumProblem.WITH_OPTIONS)),
          new Entry<>(
              SchemeKind.WIENER_HOPF,
              (problem, at, budget) -> new WienerHopfScheme(problem, at),
              PassageProblem.REDUCTIONS),
          new Entry<>(SchemeKind.EXTRAPOLATION, Schemes::monitored, MonitoringScheme.REDUCTIONS),
          new Entry<>(
              SchemeKind.EXTRAPOLATION, Schemes::american, List.of(AmericanScheme.REDUCTION)));

  /** A scheme that serves a contract. Setting it up may still throw {@link UnsupportedJob}. */
  record Candidate(SchemeKind kind, Supplier<Scheme> scheme) {}

  private interface SetUp<P> {
    Scheme of(Function<Valuation, P> problem, Valuation valuation, ErrorBudget budget);
  }

  private record Entry<P>(SchemeKind kind, SetUp<P> setUp, List<Reduction<P>> reductions) {
    Stream<Candidate> candidates(Valuation valuation, ErrorBudget budget) {
      return reductions.stream()
          .filter(reduction -> reduction.serves(valuation))
          .map(served -> new Candidate(kind, () -> setUp.of(served.problem(), valuation, budget)));
    }
  }

  private Schemes() {}

  /**
   * Returns the schemes that serve a contract, the preferred one first.
   *
   * @throws UnsupportedJob if there is none
   */
  static List<Candidate> serving(Valuation valuation, ErrorBudget budget) {
    List<Candidate> candidates =
        ALL.stream().flatMap(entry -> entry.candidates(valuation, budget)).toList();
    if (candidates.isEmpty()) {
      throw new UnsupportedJob(
          valuation.has(JobFeature.CASH_DIVIDENDS)
              ? "under cash dividends it prices only Europeans, barriers, Bermudans and Americans"
              : "the contract has no exact form that a transform can price");
    }
    return candidates;
  }

  private static Scheme monitored(
      Function<Valuation, Valuation> problem, Valuation valuation, ErrorBudget budget) {
    return new MonitoringScheme(problem.apply(valuation), budget, Schemes::preferred);
  }

  private static Scheme american(
      Function<Valuation, AmericanOption> option, Valuation valuation, ErrorBudget budget) {
    return AmericanScheme.of(option.apply(valuation), budget, Schemes::preferred);
  }

  /** Returns the scheme for a dated version of a contract in continuous time. */
  private static Scheme preferred(Valuation dated, ErrorBudget budget) {
    return dated.certainValue().isPresent()
        ? new CertainScheme()
        : serving(dated, budget).get(0).scheme().get();
  }

  private static <S> Entry<GridProblem<S>> onGrid(Reduction<GridProblem<S>> reduction) {
    return new Entry<>(SchemeKind.CONVOLUTION, ConvolutionScheme::new, List.of(reduction));
  }
}
