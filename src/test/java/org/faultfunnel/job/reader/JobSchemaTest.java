package org.faultfunnel.job.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.writer.JobWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Holds {@code conf/job.schema.json} to the parser, whose refusals list what it allows. */
class JobSchemaTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final JsonSchemaFactory FACTORY =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7);
  private static final JsonNode TREE = readSchema();
  private static final JsonSchema SCHEMA = FACTORY.getSchema(TREE);

  private static JsonNode readSchema() {
    try {
      return JSON.readTree(Path.of("conf/job.schema.json").toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Read as YAML 1.2, like editors do; Jackson's own reader knows neither .inf nor aliases. */
  private static Set<ValidationMessage> errors(String yaml) {
    Load load = new Load(LoadSettings.builder().setSchema(new CoreSchema()).build());
    JsonNode job = JSON.valueToTree(load.loadFromString(yaml));
    return SCHEMA.validate(job);
  }

  @ParameterizedTest
  @CsvSource({
    "encounters: 1, true",
    "encounters: continuous, true",
    "encounters: 0.5, false",
    "observe-after-fault: 30, true",
    "observe-after-fault: 0, false"
  })
  void knowsWhatARunStandsFor(String line, boolean isValid) {
    assertThat(errors(SampleJobs.CART + line).isEmpty()).isEqualTo(isValid);
  }

  @Test
  void takesAFixedValueWithAnotherNominalOne() {
    assertThat(errors(SampleJobs.cart("{uniform: [0.5, 1.5]}", "{value: 2, nominal: 1}")))
        .isEmpty();
  }

  /** For each place in the schema that lists words, a job with the strange word "zzz" there. */
  static Map<String, String> strangeWords() {
    Map<String, String> jobs = new LinkedHashMap<>();
    jobs.put("", SampleJobs.CART + "zzz: 1");
    jobs.put("/definitions/model", SampleJobs.cart("model:", "model:\n  zzz: 1"));
    jobs.put("/definitions/matrix-file", SampleJobs.cart("C: [[1, 0]]", "C: {zzz: 1}"));
    jobs.put("/definitions/factor", SampleJobs.cart("model:", "model:\n  factors: [{zzz: 1}]"));
    jobs.put(
        "/definitions/factor/properties/matrix",
        SampleJobs.cart("model:", "model:\n  factors: [{matrix: zzz}]"));
    jobs.put("/definitions/parameter", SampleJobs.cart("drag: {", "drag: {zzz: 1, "));
    jobs.put("/definitions/distribution", SampleJobs.cart("time: {", "time: {zzz: 1, "));
    jobs.put("/definitions/controller", SampleJobs.cart("weight:", "zzz:"));
    jobs.put("/definitions/funnel", SampleJobs.cart("radius: 2", "zzz: 2"));
    jobs.put("/definitions/weight-rule", SampleJobs.cart("pseudoinverse", "zzz"));
    jobs.put("/definitions/sampling", SampleJobs.cart("runs:", "zzz:"));
    jobs.put(
        "/definitions/sampling/properties/method", SampleJobs.cart("runs: 100", "method: zzz"));
    jobs.put("/definitions/requirement", SampleJobs.CART + "requirements: [{zzz: 1}]");
    jobs.put(
        "/definitions/requirement/properties/severity",
        SampleJobs.CART + "requirements: [{holds: margin_0 > 0, severity: zzz}]");
    jobs.put("/definitions/common-cause", SampleJobs.CART + "common-causes: [{zzz: 1}]");
    jobs.put("/definitions/servo", SampleJobs.CART + "servos: [{zzz: 1}]");
    jobs.put("/definitions/computer", SampleJobs.CART + "computer: {zzz: 1}");
    jobs.put("/definitions/sensor", SampleJobs.CART + "sensors: [{zzz: 1}]");
    jobs.put("/definitions/turbulence", SampleJobs.CART + "turbulence: {wind: {zzz: 1}}");
    jobs.put(
        "/definitions/turbulence/properties/axis",
        SampleJobs.CART + "turbulence: {wind: {axis: zzz}}");
    jobs.put(
        "/definitions/group",
        SampleJobs.cart("funnels:\n    - radius: 2\n    - radius: 3", "groups: [{zzz: 1}]"));
    jobs.put("/definitions/trim", SampleJobs.CART + "trim: {zzz: 1}");
    jobs.put("/definitions/table", SampleJobs.CART + "tables: {lift: {zzz: 1}}");
    jobs.put("/definitions/law", SampleJobs.cart("weight: pseudoinverse", "law: zzz"));
    for (String law : List.of("linear", "formulas")) {
      jobs.put(
          "/definitions/" + law + "-law", SampleJobs.cart("weight:", "law: " + law + "\n  zzz:"));
    }
    for (String type : faultTypes()) {
      jobs.put(
          "/definitions/" + type,
          SampleJobs.cart("faults:", "faults:\n  - {type: " + type + ", zzz: 1}"));
    }
    jobs.put(
        "/definitions/sampling/properties/follow",
        SampleJobs.CART.replaceAll(
            "(?s)sampling:.*?runs: 100}?", "sampling: {method: stratified, follow: {zzz: 1}}"));
    return jobs;
  }

  private static List<String> faultTypes() {
    return TREE.at("/definitions/fault/anyOf").findValuesAsText("$ref").stream()
        .map(reference -> TREE.at(reference.substring(1) + "/properties/type/const").asText())
        .toList();
  }

  private static List<String> words(JsonNode section) {
    List<String> words = new ArrayList<>();
    section.path("properties").fieldNames().forEachRemaining(words::add);
    section.path("enum").forEach(word -> words.add(word.asText()));
    return words;
  }

  private static void assertParserAllowsExactly(List<String> words, String yaml) {
    assertThatThrownBy(() -> JobReader.parse(yaml))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("'zzz'", "Allowed: ")
        .satisfies(
            error ->
                assertThat(
                        String.valueOf(error.getMessage())
                            .replaceAll(".*Allowed: |\\.$", "")
                            .split(", ", -1))
                    .containsExactlyInAnyOrderElementsOf(words));
  }

  private static void collectSections(JsonNode node, String pointer, List<String> sections) {
    if (!words(node).isEmpty()) {
      sections.add(pointer);
    }
    for (Map.Entry<String, JsonNode> entry : node.properties()) {
      collectSections(entry.getValue(), pointer + "/" + entry.getKey(), sections);
    }
    for (int i = 0; node.isArray() && i < node.size(); i++) {
      collectSections(node.get(i), pointer + "/" + i, sections);
    }
  }

  @Test
  void eachSectionHasTheWordsThatTheParserAllows() {
    List<String> sections = new ArrayList<>();
    collectSections(TREE, "", sections);
    Map<String, String> jobs = strangeWords();
    assertThat(jobs).containsOnlyKeys(sections);
    jobs.forEach((pointer, yaml) -> assertParserAllowsExactly(words(TREE.at(pointer)), yaml));
    assertParserAllowsExactly(faultTypes(), SampleJobs.cart("saturation", "zzz"));
  }

  @Test
  void eachSectionIsClosedAndDescribesItsKeys() {
    for (String pointer : strangeWords().keySet()) {
      JsonNode section = TREE.at(pointer);
      assertThat(section.has("enum") || !section.path("additionalProperties").asBoolean(true))
          .as("%s refuses other words", pointer)
          .isTrue();
      for (JsonNode key : section.path("properties")) {
        JsonNode described =
            key.has("$ref") ? TREE.at(key.path("$ref").asText().substring(1)) : key;
        assertThat(described.path("description").asText()).as("%s %s", pointer, key).isNotBlank();
      }
    }
  }

  @Test
  void theSchemaIsValidDraft7() {
    // The validator carries this meta-schema in its jar.
    SchemaLocation draft = SchemaLocation.of("classpath:draft-07/schema");
    assertThat(FACTORY.getSchema(draft).validate(TREE)).isEmpty();
  }

  static List<Path> jobFiles() throws IOException {
    try (Stream<Path> shipped = Files.list(Path.of("jobs"));
        Stream<Path> tested = Files.walk(Path.of("src/test/resources"))) {
      return Stream.concat(
              shipped.filter(file -> file.toString().endsWith(".yaml")),
              tested.filter(file -> file.endsWith("job.yaml")))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("jobFiles")
  void everyShippedAndTestJobValidates(Path file) throws IOException {
    String yaml = Files.readString(file);
    assertThat(errors(yaml)).isEmpty();
    if (file.startsWith("jobs")) {
      assertThat(yaml).startsWith("# yaml-language-server: $schema=../conf/job.schema.json");
      // As a results folder stores it, with the model written out.
      assertThat(errors(JobWriter.toYaml(JobReader.read(file)))).isEmpty();
    }
  }

  @Test
  void matricesFromFilesValidate(@TempDir Path folder) throws IOException {
    String yaml =
        SampleJobs.cart(
            "[[0, 0], [1, 2]]", "b.csv",
            "[[1, 0]]", "{file: c.csv, rows: 2, columns: [1, '2:2']}\n  D: 0");
    assertThat(errors(yaml)).isEmpty();
    Files.writeString(folder.resolve("b.csv"), "0,0\n1,2\n");
    Files.writeString(folder.resolve("c.csv"), "0,1,7\n1,0,7\n");
    Path file = Files.writeString(folder.resolve("job.yaml"), yaml);
    assertThat(JobReader.read(file)).isEqualTo(JobReader.parse(SampleJobs.CART));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          duration: 10        | duration: 5*2                           | true
          duration: 10        | duration: 0                             | false
          duration: 10        | name: No duration                       | false
          format: 1           | format: 2                               | false
          left: 5             | left: [-.inf, 5]                        | true
          left: 5             | left: [1, 2, 3]                         | false
          runs: 100           | runs: 1_000                             | true
          probability: 0.5    | probability: 1.5                        | false
          probability: 0.5    | rate: 1.5                               | true
          probability: 0.5    | exposure: 2                             | false
          level: 1            | offset: 1                               | false
          level: 1            | level: {exponential: 2}                 | true
          level: 1            | level: {within: [0, 1]}                 | false
          level: 1            | level: {beta: [1, 2], uniform: [0, 1]}  | false
          uniform: [0.5, 1.5] | normal: [1, 1], within: [0, .inf]       | true
          uniform: [0.5, 1.5] | triangular: [1, 2]                      | false
          pseudoinverse       | [[1], [0.5]]                            | true
          pseudoinverse       | "[1; 0.5]"                              | true
          pseudoinverse       | inverse                                 | false
          C: [[1, 0]]         | C: "[1 0]"                              | true
          C: [[1, 0]]         | C: {variable: C}                        | false
          radius: 2           | {radius: 2, phi: 1}                     | false
          """)
  void schemaAndParserAgreeOnValues(String old, String replacement, boolean isValid) {
    String yaml = SampleJobs.cart(old, replacement);
    if (isValid) {
      assertThat(JobReader.parse(yaml).loop().duration()).isEqualTo(10);
      assertThat(errors(yaml)).isEmpty();
    } else {
      assertThatThrownBy(() -> JobReader.parse(yaml)).isInstanceOf(BadInputException.class);
      assertThat(errors(yaml)).isNotEmpty();
    }
  }
}
