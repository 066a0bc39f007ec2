package dev.saltus.assembly;

import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.assembly.internal.binding.LevyKeys;
import dev.saltus.formats.text.CatalogText;
import java.util.List;

/**
 * A factory that was found.
 *
 * @param factory builds the component
 * @param origin the name of its jar, or of its plugin's class if that is in no jar
 */
public record Registration(Factory<?> factory, String origin) {

  /** Returns the word for its extension point, such as "model". */
  public String kind() {
    return CatalogText.kind(factory.extensionPoint());
  }

  /** Returns the keys that a job may give it: its own, and for a model those of any Lévy model. */
  public List<Parameter<?>> parameters() {
    return LevyKeys.allOf(factory);
  }
}
