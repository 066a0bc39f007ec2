package dev.saltus.assembly;

import dev.saltus.api.model.Measure;
import dev.saltus.api.model.Model;
import dev.saltus.api.parameter.ModelParameters;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Spec;
import dev.saltus.assembly.internal.binding.ComponentReader;
import dev.saltus.assembly.internal.binding.LevyKeys;
import dev.saltus.formats.document.Node;
import java.util.Optional;

/**
 * A job's {@code model}, read.
 *
 * @param parameters the model before its change of measure
 * @param measure that change
 * @param spec both as plain data
 */
record ModelSection(ModelParameters parameters, Measure measure, Spec spec) {
  static ModelSection of(Node node, ComponentReader components, Catalog catalog) {
    String key = LevyKeys.MEASURE.name();
    Node.Mapping map = ComponentReader.asMap("model", node);
    map.distinct();
    boolean ours =
        LevyKeys.addedTo(components.factory(Model.class, map, null)).contains(LevyKeys.MEASURE);
    Optional<Node> written = map.find(key).filter(unused -> ours);
    Component<Model> model = components.component(Model.class, ours ? map.without(key) : map);
    ModelParameters parameters = ModelParameters.of(model, catalog);
    if (written.isEmpty()) {
      return new ModelSection(parameters, Measure.MEAN_CORRECTING, model.spec());
    }
    Component<Measure> measure = components.component(Measure.class, written.get());
    return new ModelSection(
        parameters,
        measure.name().equals(LevyKeys.DEFAULT_MEASURE)
            ? Measure.MEAN_CORRECTING
            : measure.instance(),
        model.spec().with(key, measure.spec()));
  }
}
