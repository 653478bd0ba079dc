package org.faultfunnel.job.start;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.InputFiles;
import org.faultfunnel.job.matrix.MatrixFiles;
import org.faultfunnel.job.matrix.ModelSources;
import org.faultfunnel.job.reader.ModelReader;
import org.faultfunnel.job.yaml.Assignment;
import org.faultfunnel.job.yaml.YamlFile;
import org.faultfunnel.job.yaml.YamlSection;

/**
 * The keys with which a starting job takes in a model: {@code parameters}, {@code model} and {@code
 * initial-state}.
 *
 * @param text those keys, as YAML
 */
record StartingModel(String text, List<String> outputs) {
  private static final List<String> SECTIONS = List.of("parameters", "model", "initial-state");

  /** {@code path} leads from the job at {@code location} to the model. */
  static StartingModel of(String path, String location, List<Assignment> assignments) {
    Map<String, Map<String, String>> sections = new HashMap<>();
    SECTIONS.forEach(key -> sections.put(key, new LinkedHashMap<>()));
    for (Assignment each : assignments) {
      List<String> steps = each.steps();
      Map<String, String> section = sections.get(steps.get(0));
      if (section == null || steps.size() != 2) {
        throw each.value()
            .refuse(
                "a starting job takes only parameters.NAME, initial-state.STATE and model.KEY, not %s. Write the rest into the file.",
                each.path());
      }
      section.put(steps.get(1), each.value().inline());
    }
    Map<String, String> keys = sections.getOrDefault("model", Map.of());
    String quoted = new TextNode(path).toString();
    String model = "model: " + quoted + "\n";
    if (MatrixFiles.hasVariables(path)) {
      Map<String, String> all = new LinkedHashMap<>(Map.of("file", quoted));
      all.putAll(keys);
      addNames(all, location);
      model =
          "# The names follow the order of the matrices. To change one, change it everywhere below.\n"
              + section("model", all);
    } else if (!keys.isEmpty()) {
      throw new BadInputException("%s has its own names and keys. Change them in that file.", path);
    }
    YamlSection opened = open(model, location);
    List<String> outputs =
        opened.has("dynamics")
            ? List.copyOf(opened.section("outputs").entries().keySet())
            : new ModelSources(opened, InputFiles.LOCAL).usableNames("output");
    return new StartingModel(
        section("parameters", sections.getOrDefault("parameters", Map.of()))
            + model
            + section("initial-state", sections.getOrDefault("initial-state", Map.of())),
        outputs);
  }

  /** A file without C has states for its outputs. */
  private static void addNames(Map<String, String> keys, String location) {
    ModelSources sources =
        new ModelSources(open(section("model", keys), location), InputFiles.LOCAL);
    List<String> states = sources.usableNames("state");
    keys.put("states", states.toString());
    keys.put("inputs", sources.usableNames("input").toString());
    if (!sources.has("C")) {
      List<String> outputs =
          keys.containsKey("outputs") ? sources.usableNames("output") : List.of();
      if (outputs.isEmpty() || !states.containsAll(outputs)) {
        throw new BadInputException(
            "The model has no C. Choose the states to track with --outputs, from %s.",
            String.join(", ", states));
      }
      keys.put(
          "C",
          outputs.stream()
              .map(output -> states.stream().map(state -> state.equals(output) ? 1 : 0).toList())
              .toList()
              .toString());
    }
    keys.put(
        "outputs",
        keys.containsKey("outputs")
            ? keys.get("outputs")
            : sources.usableNames("output").toString());
  }

  private static YamlSection open(String model, String location) {
    return ModelReader.open(
        new YamlSection(YamlFile.parse(model, location)).required("model"), InputFiles.LOCAL);
  }

  private static String section(String key, Map<String, String> entries) {
    return entries.isEmpty()
        ? ""
        : entries.entrySet().stream()
            .map(entry -> "  " + entry.getKey() + ": " + entry.getValue() + "\n")
            .collect(Collectors.joining("", key + ":\n", ""));
  }
}
