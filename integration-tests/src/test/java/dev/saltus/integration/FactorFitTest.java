package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.MultiAssetModel;
import dev.saltus.calibration.factor.Correlations;
import dev.saltus.calibration.factor.FactorFit;
import dev.saltus.calibration.factor.Margin;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

final class FactorFitTest {
  /** Ballotta and Kyriakou, Table III, panels (a) and (b). */
  private static final List<Margin> TABLE_THREE =
      margins(
          "cgmy C=3.1852 G=5.7670 M=12.1599 Y=0.8999",
          "cgmy C=0.5263 G=8.9598 M=24.9805 Y=0.8999",
          "cgmy C=0.6017 G=11.0817 M=29.8549 Y=0.8999");

  private static final double[][] CORRELATIONS = {
    {1, 0.25, 0.30}, {0.25, 1, 0.64}, {0.30, 0.64, 1}
  };

  private static List<Margin> margins(String... models) {
    return Arrays.stream(models)
        .map(Fits::spec)
        .map(spec -> new Margin("asset", Fits.family(spec.type()), spec))
        .toList();
  }

  private static double[] cumulants(LevyModel model) {
    Cumulants own = model.cumulants().orElseThrow();
    return new double[] {own.mean() + model.drift(), own.variance(), own.third(), own.fourth()};
  }

  /** Returns an asset's cumulants in the model as it is saved, less its margin's. */
  private static double[] errors(MultiAssetModel model, int asset, Margin margin) {
    double[] errors =
        Arrays.stream(cumulants((LevyModel) Fits.model(margin.model())))
            .map(value -> -value)
            .toArray();
    for (int factor = 0; factor < model.factors().size(); factor++) {
      for (int n = 0; n < 4; n++) {
        errors[n] +=
            Math.pow(model.loading(asset, factor), n + 1)
                * cumulants(model.factors().get(factor))[n];
      }
    }
    return errors;
  }

  private static MultiAssetModel assertReportsItsOwnModel(
      FactorFit fit, List<Margin> margins, double[][] target) {
    MultiAssetModel model = (MultiAssetModel) Fits.model(fit.model());
    for (int j = 0; j < margins.size(); j++) {
      for (int l = 0; l < j; l++) {
        assertThat(model.correlation(j, l).orElseThrow())
            .isCloseTo(target[j][l], within(0.01))
            .isCloseTo(fit.correlations().get(j, l), within(1e-10));
      }
      Cumulants reported = fit.errors().get(j).cumulants();
      assertThat(errors(model, j, margins.get(j)))
          .containsExactly(
              new double[] {
                reported.mean(), reported.variance(), reported.third(), reported.fourth()
              },
              within(1e-12));
    }
    return model;
  }

  @Test
  void meetsTheCorrelationsOfBallottaAndKyriakouWithSmallerCumulantErrors() {
    FactorFit fit = FactorFit.of(TABLE_THREE, Correlations.of(CORRELATIONS));
    MultiAssetModel model = assertReportsItsOwnModel(fit, TABLE_THREE, CORRELATIONS);
    assertThat(fit.commonFactors()).isEqualTo(1);
    double[][] panelE = {
      {8.52e-2, 6.73e-3, 1.02e-3, 2.30e-4},
      {2.87e-4, 4.82e-4, 7.60e-5, 3.12e-5},
      {1.51e-2, 1.23e-2, 1.92e-3, 7.59e-4}
    };
    for (int j = 0; j < 3; j++) {
      for (int n = 0; n < 4; n++) {
        assertThat(Math.abs(errors(model, j, TABLE_THREE.get(j))[n])).isLessThan(panelE[j][n]);
      }
    }
  }

  @Test
  void meetsTheConvolutionConditionsWhereTheMarginsAllow() {
    // With Y = 1/2, a common C = 0.5, G = 6, M = 12 and
    // loadings of 1, 1/4 and −1 give these margins.
    List<Margin> margins =
        margins("cgmy C=1 G=6 M=12 Y=0.5", "cgmy C=1 G=24 M=48 Y=0.5", "cgmy C=2 G=12 M=6 Y=0.5");
    double[] shares = {Math.sqrt(0.5), Math.sqrt(0.25), -Math.sqrt(0.25)};
    double[][] target = new double[3][3];
    IntStream.range(0, 3)
        .forEach(j -> Arrays.setAll(target[j], l -> j == l ? 1 : shares[j] * shares[l]));
    FactorFit fit = FactorFit.of(margins, Correlations.of(target));
    assertReportsItsOwnModel(fit, margins, target);
    assertThat(fit.errors())
        .allSatisfy(error -> assertThat(error.volatilityRmse().orElseThrow()).isLessThan(2e-5));
  }

  @Test
  void addsCommonFactorsWhereOneCannotMeetTheCorrelations() {
    List<Margin> margins =
        margins(
            "nig alpha=60 beta=-5 delta=0.012 mu=0.001 horizon=0.004",
            "variance-gamma sigma=0.2 nu=0.05 theta=-0.1 drift=0.1",
            "black-scholes sigma=0.3",
            "nig alpha=25 beta=-5 delta=1");
    double[][] target = {
      {1, 0.7, 0.1, -0.2}, {0.7, 1, 0.2, 0}, {0.1, 0.2, 1, 0.6}, {-0.2, 0, 0.6, 1}
    };
    FactorFit fit = FactorFit.of(margins, Correlations.of(target));
    assertReportsItsOwnModel(fit, margins, target);
    assertThat(fit.commonFactors()).isEqualTo(2);
    assertThat(FactorFit.of(margins, Correlations.of(target), 1).warnings())
        .anyMatch(warning -> warning.contains("miss their targets"));
  }

  @Test
  void refusesWhatHasNoCorrelations() {
    assertThatThrownBy(
            () -> Correlations.of(new double[][] {{1, 0.9, 0.9}, {0.9, 1, -0.9}, {0.9, -0.9, 1}}))
        .hasMessageContaining("positive semidefinite");
    assertThatThrownBy(() -> Correlations.of(new double[][] {{1, 0.2}, {0.3, 1}}))
        .hasMessageContaining("mirror image");
    List<Margin> stable = margins("stable alpha=1.5 beta=-1 scale=0.1", "black-scholes sigma=0.2");
    assertThatThrownBy(
            () -> FactorFit.of(stable, Correlations.of(new double[][] {{1, 0.2}, {0.2, 1}})))
        .hasMessageContaining("finite variance");
  }
}
