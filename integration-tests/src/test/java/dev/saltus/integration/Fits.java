package dev.saltus.integration;

import dev.saltus.api.model.MarginalModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.plugin.Spec;
import dev.saltus.calibration.ModelFamily;
import dev.saltus.calibration.chain.Carry;
import dev.saltus.calibration.chain.Expiry;
import dev.saltus.calibration.chain.OptionChain;
import dev.saltus.calibration.chain.Quote;
import dev.saltus.calibration.chain.Selection;
import dev.saltus.calibration.chain.Surface;
import dev.saltus.formats.document.DocumentWriter;
import dev.saltus.numerics.Smile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Families of models, and the quotes and returns that a model generates. */
final class Fits {
  private Fits() {}

  static ModelFamily family(String type) {
    return ModelFamily.of(
        Jobs.SALTUS.catalog().factories(Model.class).stream()
            .filter(factory -> factory.name().equals(type))
            .findFirst()
            .orElseThrow());
  }

  /** Returns a model from its type and values, as in {@code nig alpha=15 beta=-5 delta=0.5}. */
  static Spec spec(String text) {
    String[] words = text.split("[ =]", -1);
    Spec spec = Spec.of(words[0]);
    for (int i = 1; i < words.length; i += 2) {
      spec = spec.with(words[i], Double.parseDouble(words[i + 1]));
    }
    return spec;
  }

  static Model model(Spec spec) {
    return Jobs.SALTUS.catalog().create(Model.class, spec).instance();
  }

  /**
   * Returns the model's own prices at 15 strikes for each time, with a spot of 100 and a rate of
   * 3%.
   */
  static Surface quotes(Model model, double... times) {
    List<Quote> quotes = new ArrayList<>();
    double[] strikes = IntStream.range(0, 15).mapToDouble(k -> 76 + 3.5 * k).toArray();
    for (double time : times) {
      Smile smile =
          Smile.of(
              ((MarginalModel) model).logReturn(time), 100 * Math.exp(0.03 * time), strikes, 1e-10);
      for (int i = 0; i < strikes.length; i++) {
        for (OptionType type : OptionType.values()) {
          double price = Math.exp(-0.03 * time) * smile.price(type, i);
          quotes.add(
              new Quote("", new Expiry(time, Optional.empty()), type, strikes[i], price, price));
        }
      }
    }
    return Surface.of(OptionChain.of(quotes), Selection.DEFAULT, Carry.IMPLIED);
  }

  /** Returns daily log-returns that the Monte Carlo pricer draws on Sobol points. */
  static double[] returns(Spec model, int count) {
    String job =
        Jobs.of(
            DocumentWriter.inline(model),
            "{spot: 100, rate: 0.05}",
            "{type: european, option: put, strike: 100, maturity: 0.004}",
            "{type: monte-carlo}");
    DoubleStream.Builder returns = DoubleStream.builder();
    Jobs.SALTUS.simulate(
        Jobs.job(job),
        count,
        paths -> Arrays.stream(paths.logReturns(0, 0), 0, paths.count()).forEach(returns));
    return returns.build().toArray();
  }
}
