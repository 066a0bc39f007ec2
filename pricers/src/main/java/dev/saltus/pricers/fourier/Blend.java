package dev.saltus.pricers.fourier;

import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Strip;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/** The Lévy process Σ scale × X(pace × t), over independent processes X. */
record Blend(List<Part> parts) implements LevyModel {
  /** One independent process, multiplied by a scale that is not 0 and run at a positive pace. */
  record Part(LevyModel model, double scale, double pace) {}

  /** Returns the process of the parts; those that never move are left out. */
  static LevyModel of(List<Part> parts) {
    List<Part> moving =
        parts.stream()
            .filter(part -> part.scale != 0 && part.pace != 0 && part.model.atomRate() != 0)
            .toList();
    boolean plain = moving.size() == 1 && moving.get(0).scale == 1 && moving.get(0).pace == 1;
    return plain ? moving.get(0).model : new Blend(moving);
  }

  @Override
  public Complex exponent(Complex u) {
    Complex total = Complex.ZERO;
    for (Part part : parts) {
      total = total.add(part.model.exponent(u.multiply(part.scale)).multiply(part.pace));
    }
    return total;
  }

  @Override
  public Strip strip() {
    return parts.stream()
        .map(part -> part.model.strip().scaled(part.scale))
        .reduce(Strip.ALL, Strip::intersect);
  }

  @Override
  public double cone() {
    return parts.stream().mapToDouble(part -> part.model.cone()).reduce(Math.PI / 2, Math::min);
  }

  @Override
  public double atomRate() {
    return parts.stream().mapToDouble(part -> part.model.atomRate() * part.pace).sum();
  }
}
