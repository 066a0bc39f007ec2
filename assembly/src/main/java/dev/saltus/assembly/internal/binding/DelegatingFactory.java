package dev.saltus.assembly.internal.binding;

import dev.saltus.api.plugin.Parameter;
import java.util.List;

/** A factory that builds nothing from its keys itself, but hands them to others that differ. */
public interface DelegatingFactory {
  /** Returns each way in which those describe a key. A value is valid if it suits any of them. */
  List<Parameter<?>> descriptions(String key);
}
