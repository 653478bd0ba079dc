package org.faultfunnel.job.reader;
import org.faultfunnel.job.yaml.YamlSection;
import java.util.Map;
import org.faultfunnel.model.Parameter;
import java.util.HashMap;
import org.faultfunnel.model.Plant;
import java.util.stream.Stream;
import org.faultfunnel.model.Loop;
import java.util.List;
import org.faultfunnel.model.Definition;

/** Reads {@code units}, of the model and then of the job. */
final class UnitReader {
  private UnitReader() {}

  static Map<String, String> read(YamlSection job, YamlSection model, Loop loop) {
    Plant plant = loop.plant();
    List<String> names = Stream.of(plant.states(), plant.inputs(), plant.outputs(),
            plant.definitions().stream().map(Definition::name).toList(),
            loop.flight().monitorNames(), loop.trim().names(),
            loop.parameters().stream().map(Parameter::name).toList())
        .flatMap(List::stream).distinct().toList();
    Map<String, String> units = new HashMap<>();
    for (YamlSection owner : List.of(model, job)) {
      owner.section("units").allow("name", names).entries().forEach((name, value) -> units.put(name, value.text("a unit, such as rad/s")));
    }
    return units;
  }
}
