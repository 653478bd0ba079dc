package org.faultfunnel.job.reader;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.model.Definition;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.model.Plant;

/** Reads {@code units}, of the model and then of the job. */
final class UnitReader {
  private UnitReader() {}

  static Map<String, String> read(YamlSection job, YamlSection model, Loop loop) {
    Plant plant = loop.plant();
    List<String> names =
        Stream.of(
                plant.states(),
                plant.inputs(),
                plant.outputs(),
                plant.definitions().stream().map(Definition::name).toList(),
                loop.flight().monitorNames(),
                loop.trim().names(),
                loop.parameters().stream().map(Parameter::name).toList())
            .flatMap(List::stream)
            .distinct()
            .toList();
    Map<String, String> units = new HashMap<>();
    for (YamlSection owner : List.of(model, job)) {
      owner
          .section("units")
          .allow("name", names)
          .forEach((name, value) -> units.put(name, value.text("a unit, such as rad/s")));
    }
    return units;
  }
}
