package org.faultfunnel.job.start;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.InputFiles;
import org.faultfunnel.job.Limit;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.job.scope.Origin;
import org.faultfunnel.job.yaml.Assignment;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.text.Figures;
import org.faultfunnel.theory.RoundOff;
import org.faultfunnel.theory.linear.NoRelativeDegreeException;
import org.faultfunnel.theory.linear.RelativeDegree;

/**
 * Writes a first job for a model: commented, valid, and with funnels that fit its relative degrees.
 */
public final class StartingJob {
  private static final double DURATION = 20;

  /** Any law but the funnel law reads a model whatever its relative degrees are. */
  private static final String PROBE =
      """
      duration: 1
      %sreference: {%s}
      controller: {law: formulas, funnels: [radius: 1e100], commands: {}}
      """;

  private StartingJob() {}

  /** The job's text. {@code path} leads from its {@code location} to the model. */
  public static String write(String path, String location, List<Assignment> assignments) {
    StartingModel model = StartingModel.of(path, location, assignments);
    String zeros = model.outputs().stream().map(output -> output + ": 0").collect(joining(", "));
    Loop loop = read(PROBE.formatted(model.text(), zeros), location).loop();
    List<String> inputs = loop.plant().inputs();
    String text =
        Uncheck.get(
                () ->
                    IOUtils.resourceToString(
                        "/org/faultfunnel/job/starting-job.yaml", StandardCharsets.UTF_8))
            .formatted(
                new TextNode("First campaign of " + JobReader.stem(path)),
                Figures.exact(DURATION),
                model.text(),
                references(loop),
                funnels(model.outputs(), degrees(loop)),
                inputs,
                inputs.stream().map(input -> input + ": 0.5").collect(joining(", ")),
                loop.plant().states().get(0));
    read(text, location);
    return text;
  }

  private static Job read(String text, String location) {
    try {
      return JobReader.parse(text, location, InputFiles.LOCAL, Origin.USER, List.of());
    } catch (BadInputException e) {
      throw refusal(
          String.valueOf(e.getMessage())
              .replaceFirst("^" + Pattern.quote(location) + ":\\d+: ", ""));
    }
  }

  private static BadInputException refusal(String problem) {
    return new BadInputException(
        "No job was written. %s\nGive what the model lacks with --states, --inputs and --outputs, or with --set parameters.NAME=VALUE, --set initial-state.STATE=VALUE or --set model.KEY=VALUE.",
        problem);
  }

  /** Entries that are certainly round-off do not count. */
  private static int[] degrees(Loop loop) {
    try {
      if (!loop.plant().isLinear()) {
        return RelativeDegree.ofOutputs(loop).degrees();
      }
      RoundOff roundOff = new RoundOff(loop.plant(), loop::nominal, DURATION);
      return Arrays.stream(
              roundOff.degreesWithout(roundOff.find(RoundOff.Evidence.CERTAIN, entry -> true)))
          .map(degree -> Math.min(degree, Limit.RELATIVE_DEGREE.most))
          .toArray();
    } catch (NoRelativeDegreeException e) {
      throw refusal("The funnel law cannot fly this model: " + e.getMessage() + ".");
    }
  }

  /** Each output starts where it is, so that every error starts inside its funnel. */
  private static String references(Loop loop) {
    Plant plant = loop.plant();
    ToDoubleFunction<String> value = loop.nominalStart();
    StringBuilder text = new StringBuilder();
    for (int j = 0; j < plant.outputs().size(); j++) {
      double start = plant.output(j).evaluate(value);
      text.append(
          "  %s: %s0.05*sin(0.25*t)*tanh(t/2)\n"
              .formatted(plant.outputs().get(j), start == 0 ? "" : Figures.asInJob(start) + " + "));
    }
    return text.toString();
  }

  private static String funnels(List<String> outputs, int[] degrees) {
    int[] distinct = Arrays.stream(degrees).distinct().toArray();
    if (distinct.length == 1) {
      return funnels(distinct[0]).indent(2);
    }
    StringBuilder text =
        new StringBuilder("  # Outputs of one relative degree share their funnels.\n  groups:\n");
    for (int degree : distinct) {
      text.append(
          "    - outputs: %s\n"
              .formatted(
                  IntStream.range(0, degrees.length)
                      .filter(j -> degrees[j] == degree)
                      .mapToObj(outputs::get)
                      .toList()));
      text.append(funnels(degree).indent(6));
    }
    return text.toString();
  }

  /** Each inner error holds the one before it times a gain, so its funnel is wider. */
  private static String funnels(int degree) {
    return IntStream.range(0, degree)
        .mapToObj(
            level ->
                "  - radius: %s*exp(-t/2) + %s\n"
                    .formatted(
                        Figures.exact(0.1 * (1 << level)), Figures.exact(0.05 * (1 << level))))
        .collect(
            joining(
                "",
                "# The relative degree is %s, and so is the number of funnels. The first bounds the tracking error.\nfunnels:\n"
                    .formatted(degree),
                ""));
  }
}
