package org.faultfunnel.report;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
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
    List<String> funnels =
        IntStream.range(0, loop.controller().relativeDegree()).mapToObj(Integer::toString).toList();
    List<Group> groups =
        List.of(
            new Group("", List.of("time"), sample -> new double[] {sample.time()}),
            new Group("state_", plant.states(), Sample::state),
            new Group("error_", plant.outputs(), Sample::trackingError),
            new Group("norm_", funnels, Sample::errors),
            new Group("radius_", funnels, Sample::radii),
            new Group("gain_", funnels, Sample::gains),
            new Group("command_", plant.inputs(), Sample::commands),
            new Group("input_", plant.inputs(), Sample::inputs));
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
