package dev.saltus.assembly.export;

import dev.saltus.api.plugin.Spec;
import dev.saltus.assembly.JobKeys;
import dev.saltus.formats.document.DocumentWriter;
import dev.saltus.formats.text.WholeFile;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A file that a job can name as its {@code model}, and as its {@code market} if it has one.
 *
 * @param model in job syntax
 * @param provenance where the model came from, for people; its values are text, numbers, flags,
 *     specs, and lists and maps of these
 * @param market in job syntax, as a spec with no type
 */
public record ModelFile(Spec model, Map<String, Object> provenance, Optional<Spec> market) {
  /** Copies the provenance, in its order. */
  public ModelFile {
    provenance = Collections.unmodifiableMap(new LinkedHashMap<>(provenance));
  }

  /** Creates a file with no market. */
  public ModelFile(Spec model, Map<String, Object> provenance) {
    this(model, provenance, Optional.empty());
  }

  /** Returns a copy that holds a market too. */
  public ModelFile withMarket(Spec fitted) {
    return new ModelFile(model, provenance, Optional.of(fitted));
  }

  /** Returns the file of a model alone. */
  public static ModelFile of(Spec model) {
    return new ModelFile(model, Map.of());
  }

  /** Returns its text. */
  public String yaml() {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("version", JobKeys.VERSION);
    keys.put("model", model);
    market.ifPresent(spec -> keys.put("market", spec));
    if (!provenance.isEmpty()) {
      keys.put("provenance", provenance);
    }
    return DocumentWriter.yaml(keys);
  }

  /** Writes it, whole or not at all. */
  public void write(Path path) {
    WholeFile.write(path, yaml());
  }
}
