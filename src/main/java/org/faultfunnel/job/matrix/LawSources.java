package org.faultfunnel.job.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.InputFiles;
import org.faultfunnel.job.Limit;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.NumberRange;

/**
 * Fetches the matrices of a linear law from the job or from files, and finds out whether they are
 * in discrete time.
 */
public final class LawSources {
  /** The names that surely mean seconds between samples. */
  private static final String PERIOD = "(?i)ts|dt|tsam(p|ple)?|sampl(e|ing)_?(time|period)";

  /** MATLAB's Ts of a discrete system whose period is left open. */
  private static final double UNSPECIFIED = -1;

  private final YamlSection controller;
  private final ModelSources sources;

  /** A sample time in seconds, and where it stands, as messages name it. */
  public record SampleTime(double seconds, String source, YamlValue place) {}

  public LawSources(YamlSection controller, InputFiles files) {
    this.controller = controller;
    sources = new ModelSources(controller, files);
  }

  public boolean has(String key) {
    return sources.has(key);
  }

  /** The number of the law's states. */
  public int order() {
    if (!has("A")) {
      return 0;
    }
    YamlValue a =
        sources.matrixOfAnySize(
            "A",
            (rows, columns, position) -> Limit.STATES.check(Math.max(rows, columns), position));
    return MatlabLiteral.asLists(a).items("a list of rows").size();
  }

  /**
   * As it is written in the job, or as it would be. A file calls the law's commands its outputs,
   * and its measures its inputs.
   */
  public YamlValue matrix(String key, MatrixAxis rows, MatrixAxis columns) {
    YamlValue matrix = sources.matrix(key, rows, columns);
    // A model may leave out inputs by name. A law would then be another law.
    sources.check(
        key,
        "",
        part -> {
          if (!controller.has(key)
              && (part.rows().size() < part.whole().rows()
                  || part.columns().size() < part.whole().columns())) {
            throw new BadInputException(
                "%s is %s×%s, but the job would use only %s×%s of it. List one measure for each input of the law, and give it one output for each input of the model.",
                part.whole().description(),
                part.whole().rows(),
                part.whole().columns(),
                part.rows().size(),
                part.columns().size());
          }
        });
    return matrix;
  }

  /** The E of E ż = A z + B m, if there is one. A and B must have been fetched. */
  public Optional<YamlValue> descriptor(MatrixAxis states) {
    return sources.descriptor(states);
  }

  /** Refuses what stands beside the fetched matrices and would be lost. */
  public void checkNeighbours() {
    for (String key : List.of("A", "B", "C", "D")) {
      sources.check(
          key,
          "",
          part -> SiblingCheck.checkDelays(part.neighbours(), Optional.empty(), Optional.empty()));
    }
    sources.check("A", "", part -> SiblingCheck.checkUnitAndOffsets(part.neighbours()));
    if (!has("D")) {
      sources.check(
          "C",
          "",
          part -> {
            Optional<StoredVariable> d = part.neighbours().feedthrough();
            if (d.isPresent() && SiblingCheck.nonZero(d.get().value()).isPresent()) {
              throw new BadInputException(
                  "%s stands beside C, and is not 0. Name it under 'D', or write 'D: 0'.",
                  d.get().description());
            }
          });
    }
  }

  /** Each that the job or the files of A and B state. 0 means continuous time. */
  public List<SampleTime> sampleTimes() {
    List<SampleTime> times = new ArrayList<>();
    if (controller.has("Ts")) {
      YamlValue value = controller.required("Ts");
      times.add(new SampleTime(value.number(NumberRange.NOT_NEGATIVE), "the job's 'Ts'", value));
    }
    for (String key : List.of("A", "B")) {
      sources.check(
          key,
          "",
          part -> {
            for (StoredVariable time : SiblingCheck.sampleTimes(part.neighbours())) {
              seconds(time, part.neighbours().entryAtSameCondition(time))
                  .ifPresent(
                      seconds ->
                          times.add(
                              new SampleTime(seconds, time.description(), sources.place(key))));
            }
          });
    }
    return times;
  }

  private OptionalDouble seconds(StoredVariable time, StoredValue value) {
    if (value instanceof StoredValue.NumberArray array
        && StoredValue.count(array.shape()) == 1
        && time.name().matches(PERIOD)) {
      double seconds = array.real().applyAsDouble(array.indices().findFirst().orElseThrow());
      // SciPy's dt=True says the same, and is stored as 1.
      if (seconds != UNSPECIFIED && !(seconds == 1 && time.name().equals("dt"))) {
        return OptionalDouble.of(seconds);
      }
    }
    Optional<String> found = SiblingCheck.nonZero(value);
    if (found.isPresent() && !controller.has("Ts")) {
      throw new BadInputException(
          "%s holds %s, so the law may be in discrete time. Add 'Ts' to the controller: its period in seconds, or 0 if it is continuous.",
          time.description(), found.get());
    }
    return OptionalDouble.empty();
  }
}
