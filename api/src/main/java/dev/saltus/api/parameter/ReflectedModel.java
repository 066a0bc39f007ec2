package dev.saltus.api.parameter;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.PricingException;
import dev.saltus.api.clock.Clock;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.Spec;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * A model whose parameters are the {@code double} components of its record, at any depth. A class
 * counts as a record if its fields have accessors of the same names, and a constructor takes those.
 */
record ReflectedModel(Model model) implements ModelParameters {
  /** Beyond this, ψ(0) is no rounding error. */
  private static final double ROUNDING = 1e-10;

  @Override
  public Optional<Spec> spec() {
    return Optional.empty();
  }

  @Override
  public Map<String, Double> values() {
    return ParameterWalk.reading(walk -> rewrite("", model, walk)).values();
  }

  @Override
  public Map<String, Parameter<?>> declarations() {
    return Map.of();
  }

  @Override
  public ModelParameters with(Map<String, Double> replacements) {
    return new ReflectedModel(
        (Model) ParameterWalk.replacing(replacements, walk -> rewrite("", model, walk)));
  }

  private static Object rewrite(String prefix, Object value, ParameterWalk walk) {
    Optional<Shape> shape =
        hasParameters(value) || holdsModel(value) ? Shape.of(value.getClass()) : Optional.empty();
    try {
      return shape.isPresent() ? shape.get().rewrite(prefix, value, walk) : value;
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof IllegalArgumentException refusal
          ? new InvalidInputException("model", String.valueOf(refusal.getMessage()))
          : new PricingException("the model's constructor failed: " + e.getCause(), e);
    } catch (ReflectiveOperationException e) {
      throw new PricingException("the model cannot be rebuilt: " + e, e);
    }
  }

  private static boolean hasParameters(Object value) {
    return value instanceof Model || value instanceof Clock;
  }

  /** A record that places a model, as a piece does, has no parameters but that model's. */
  private static boolean holdsModel(Object value) {
    return value instanceof Record
        && Arrays.stream(value.getClass().getRecordComponents())
            .anyMatch(component -> Model.class.isAssignableFrom(component.getType()));
  }

  /** How a class is taken apart and put together again. */
  private record Shape(List<Method> accessors, Constructor<?> constructor) {
    static Optional<Shape> of(Class<?> type) {
      List<Method> accessors =
          Arrays.stream(type.getDeclaredFields())
              .filter(field -> !Modifier.isStatic(field.getModifiers()))
              .flatMap(field -> accessor(type, field).stream())
              .toList();
      Class<?>[] types = accessors.stream().map(Method::getReturnType).toArray(Class<?>[]::new);
      return Arrays.stream(type.getDeclaredConstructors())
          .filter(constructor -> Arrays.equals(constructor.getParameterTypes(), types))
          .filter(Constructor::trySetAccessible)
          .findFirst()
          .map(constructor -> new Shape(accessors, constructor));
    }

    private static Optional<Method> accessor(Class<?> type, Field field) {
      return Arrays.stream(type.getDeclaredMethods())
          .filter(method -> method.getName().equals(field.getName()))
          .filter(method -> method.getParameterCount() == 0 && method.trySetAccessible())
          .findFirst();
    }

    Object rewrite(String prefix, Object value, ParameterWalk walk)
        throws ReflectiveOperationException {
      Object[] parts = parts(value);
      Object[] moved = parts.clone();
      for (int i = 0; i < parts.length; i++) {
        String path = prefix + accessors.get(i).getName();
        if (parts[i] != null && (hasParameters(value) || hasParameters(parts[i]))) {
          moved[i] =
              walk.through(
                  path, parts[i], null, (p, part) -> ReflectedModel.rewrite(p, part, walk));
        }
      }
      if (Arrays.equals(parts, moved)) {
        return value;
      }
      Object rebuilt = constructor.newInstance(moved);
      // A stored constant that was derived from the parameters would now be stale, and ψ(0) not 0.
      if (!constructor.newInstance(parts).equals(value)
          || !Arrays.deepEquals(parts(rebuilt), moved)
          || (rebuilt instanceof LevyModel levy && levy.exponent(Complex.ZERO).abs() > ROUNDING)) {
        throw new PricingException(
            "no Greek can move one parameter of "
                + value.getClass().getSimpleName()
                + " alone; make it a record of its independent parameters");
      }
      return rebuilt;
    }

    private Object[] parts(Object value) throws ReflectiveOperationException {
      Object[] parts = new Object[accessors.size()];
      for (int i = 0; i < parts.length; i++) {
        parts[i] = accessors.get(i).invoke(value);
      }
      return parts;
    }
  }
}
