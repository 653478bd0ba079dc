package org.faultfunnel.job.writer;

import java.util.Map;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.job.yaml.YamlMapping;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.flight.Computer;
import org.faultfunnel.model.flight.Turbulence;
import org.snakeyaml.engine.v2.nodes.Node;

/**
 * The keys that {@link FlightReader} reads. Each is empty, and so left out, where a job has no such
 * part.
 */
final class FlightWriter {
  private FlightWriter() {}

  static Node servos(Loop loop) {
    return YamlMapping.lines(
        loop.flight().servos().stream()
            .map(
                servo ->
                    entry("actuator", loop.plant().inputs().get(servo.input()), servo.numbers())
                        .flow()));
  }

  static Node computer(Loop loop) {
    Computer computer = loop.flight().computer();
    YamlMapping yaml = new YamlMapping();
    if (computer != null) {
      yaml.put("period", computer.period()).put("delay", YamlMapping.entry(computer.delay()));
    }
    return yaml.flow();
  }

  static Node sensors(Loop loop) {
    return YamlMapping.lines(
        loop.flight().sensors().stream()
            .map(
                sensor ->
                    entry("state", loop.plant().states().get(sensor.state()), sensor.numbers())
                        .flow()));
  }

  static Node turbulence(Loop loop) {
    YamlMapping yaml = new YamlMapping();
    for (Turbulence each : loop.flight().turbulence()) {
      yaml.put(
          each.name(),
          entry("axis", each.axis().key(), each.numbers()).put("period", each.period()).flow());
    }
    return yaml.block();
  }

  static Node monitors(Loop loop) {
    YamlMapping yaml = new YamlMapping();
    loop.flight()
        .monitors()
        .forEach(each -> yaml.put(each.name(), YamlMapping.expression(each.expression())));
    return yaml.block();
  }

  private static YamlMapping entry(String key, String name, Map<String, Expression> numbers) {
    YamlMapping yaml = new YamlMapping().put(key, name);
    numbers.forEach((each, number) -> yaml.put(each, YamlMapping.entry(number)));
    return yaml;
  }
}
