package dev.saltus.assembly.internal.model;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.PricingException;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.plugin.Spec;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/** A model whose parameters are the {@code double} components of its record, at any depth. */
record RecordModel(Model model) implements ModelFamily {
  @Override
  public Optional<Spec> spec() {
    return Optional.empty();
  }

  @Override
  public Map<String, Double> parameters() {
    return Walk.collect(walk -> rewrite("", model, walk));
  }

  @Override
  public Model with(String path, double value) {
    return (Model) rewrite("", model, Walk.replacing(path, value));
  }

  private static Object rewrite(String prefix, Object value, Walk walk) {
    if (!(value instanceof Model) || !value.getClass().isRecord()) {
      return value;
    }
    RecordComponent[] components = value.getClass().getRecordComponents();
    Object[] parts = new Object[components.length];
    boolean changed = false;
    try {
      for (int i = 0; i < parts.length; i++) {
        Method accessor = components[i].getAccessor();
        if (!accessor.trySetAccessible()) {
          return value;
        }
        Object part = accessor.invoke(value);
        if (part != null) {
          String path = prefix + components[i].getName();
          parts[i] = walk.through(path, part, (inner, nested) -> rewrite(inner, nested, walk));
          changed |= !parts[i].equals(part);
        }
      }
      return changed ? checked(rebuild(value.getClass(), components, parts)) : value;
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof IllegalArgumentException refusal
          ? new InvalidInputException("model", String.valueOf(refusal.getMessage()))
          : new PricingException("the model's constructor failed: " + e.getCause(), e);
    } catch (ReflectiveOperationException e) {
      throw new PricingException("the model's record cannot be rebuilt: " + e, e);
    }
  }

  private static Object rebuild(Class<?> type, RecordComponent[] components, Object[] parts)
      throws ReflectiveOperationException {
    Constructor<?> canonical =
        type.getDeclaredConstructor(
            Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
    canonical.setAccessible(true);
    return canonical.newInstance(parts);
  }

  /** A record that stores a constant derived from its parameters is no model once one moves. */
  private static Object checked(Object moved) {
    if (moved instanceof LevyModel levy && levy.exponent(Complex.ZERO).abs() > 1e-10) {
      throw new PricingException(
          "the components of "
              + moved.getClass().getSimpleName()
              + " depend on each other, so no Greek can move one of them alone");
    }
    return moved;
  }
}
