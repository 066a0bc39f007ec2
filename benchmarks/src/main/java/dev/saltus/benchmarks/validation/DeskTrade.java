package dev.saltus.benchmarks.validation;

import dev.saltus.api.plugin.Spec;
import dev.saltus.assembly.Job;
import dev.saltus.assembly.Saltus;
import java.util.List;

/**
 * A drawn job, as plain data with its times in years.
 *
 * @param job the maps of a job file; one with an empty type is written without it
 * @param volatility roughly that of the assets, which sizes the steps of differences
 * @param kinks the prices of the first asset at which today's spot changes what is paid
 * @param notices phrases of the warnings that this trade was built to get, and that only inform
 */
record DeskTrade(Spec job, double volatility, List<Double> kinks, List<String> notices) {
  String name() {
    return job.get("name", String.class);
  }

  Spec model() {
    return job.get("model", Spec.class);
  }

  Spec market() {
    return job.get("market", Spec.class);
  }

  Spec contract() {
    return job.get("contract", Spec.class);
  }

  double maturity() {
    return DrawnTerms.number(contract(), "maturity");
  }

  boolean paysCash() {
    return DrawnTerms.assets(market()).stream()
        .anyMatch(asset -> DrawnTerms.has(asset, "cashDividends"));
  }

  /** Returns the number of dates after today. */
  int steps() {
    return DrawnTerms.timeline(contract()).length - 1;
  }

  /** Returns the size of the contract's payments, as the manual defines its scale. */
  double scale() {
    Spec contract = contract();
    double notional = DrawnTerms.number(contract, "notional", 1);
    double size = Math.abs(DrawnTerms.number(contract, "strike", 0));
    for (Spec asset : DrawnTerms.assets(market())) {
      size = Math.max(size, DrawnTerms.number(asset, "spot"));
    }
    return switch (contract.type()) {
      case "digital", "cliquet", "autocallable" -> notional;
      case "variance-swap" ->
          notional * Math.max(0.04, Math.pow(DrawnTerms.number(contract, "volatilityStrike"), 2));
      default -> size;
    };
  }

  DeskTrade with(String key, Object value) {
    return new DeskTrade(job.with(key, value), volatility, kinks, notices);
  }

  DeskTrade withoutGreeks() {
    return new DeskTrade(job.without("greeks"), volatility, kinks, notices);
  }

  /** Returns the job as the reader makes it of its text. */
  Job read(Saltus saltus) {
    return saltus.reader().parse(JobText.of(job), name() + ".yaml").get(0).job();
  }
}
