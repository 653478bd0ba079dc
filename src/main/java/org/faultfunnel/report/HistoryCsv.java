package org.faultfunnel.report;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Plant;
import org.faultfunnel.result.History;
import org.faultfunnel.result.History.Sample;

/** A run's history as CSV: every sample, with numbers that read back as the same bits. */
final class HistoryCsv {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

  /** The prefix also keeps a spreadsheet from taking a user's name for a formula. */
  private record Group(String prefix, List<String> names, Function<Sample, double[]> values) {}

  private HistoryCsv() {}

  static void write(Loop loop, History history, Appendable output) throws IOException {
    Plant plant = loop.plant();
    boolean isGrouped = loop.controller().groups().size() > 1;
    List<String> funnels =
        loop.controller().places().stream()
            .map(
                place ->
                    place.level()
                        + (isGrouped ? "_" + place.group().outputNames(plant).get(0) : ""))
            .toList();
    List<String> sensed = loop.sensedStates().stream().map(plant.states()::get).toList();
    List<Group> groups =
        List.of(
            new Group("", List.of("time"), sample -> new double[] {sample.time()}),
            new Group("state_", plant.states(), Sample::state),
            new Group("error_", plant.outputs(), Sample::trackingError),
            new Group("norm_", funnels, Sample::errors),
            new Group("radius_", funnels, Sample::radii),
            new Group(
                "gain_", loop.controller().law().hasGains() ? funnels : List.of(), Sample::gains),
            new Group("command_", plant.inputs(), Sample::commands),
            new Group("input_", plant.inputs(), Sample::inputs),
            new Group("measured_", sensed, sample -> sample.flight().measured()),
            new Group("position_", loop.servoInputs(), sample -> sample.flight().positions()),
            new Group("rate_", loop.servoInputs(), sample -> sample.flight().rates()),
            new Group(
                "turbulence_",
                loop.flight().turbulenceNames(),
                sample -> sample.flight().turbulence()),
            new Group(
                "monitor_", loop.flight().monitorNames(), sample -> sample.flight().monitors()));
    FORMAT.printRecord(
        output,
        groups.stream()
            .flatMap(group -> group.names().stream().map(name -> group.prefix() + name))
            .toArray());
    for (Sample sample : history.samples()) {
      FORMAT.printRecord(
          output,
          groups.stream()
              .flatMapToDouble(group -> Arrays.stream(group.values().apply(sample)))
              .mapToObj(value -> Double.isNaN(value) ? "" : NumberOutput.toString(value, true))
              .toArray());
    }
  }
}
