package org.faultfunnel.job.matrix;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.matrix.StoredValue.CellArray;
import org.faultfunnel.job.matrix.StoredValue.NumberArray;
import org.faultfunnel.job.matrix.StoredValue.StructArray;
import org.faultfunnel.job.matrix.StoredValue.TextArray;
import org.faultfunnel.job.matrix.StoredValue.Unreadable;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.text.Figures;

/** Refuses what stands beside a matrix and gives it another meaning than ẋ = A x + B δ, y = C x. */
public final class SiblingCheck {
  public static final String NO_FEEDTHROUGH =
      "D must be zero: the controller is made for y = C x. Choose outputs that no input feeds"
          + " directly, or add the actuators' lag as states.";

  /** Octave keeps a model's sample time in an object named lti. */
  private static final String SAMPLE_TIME =
      "ts|dt|fs|tsam(p|ple|pling)?|deltat|timestep|(is)?discrete(time)?|lti"
          + "|sampl(e|ing)(time|period|interval|rate|freq|frequency)";

  private static final String DELAY =
      ".*(delay|deadtime).*|(input|output|time|transport)lags?|t(au)?d|t(au)?(dead|lag)";
  private static final String INPUT_DELAY = "(?i)input_?delays?";
  private static final String OUTPUT_DELAY = "(?i)output_?delays?";
  private static final String TIME_UNIT = "(time|t)units?";
  private static final String SECONDS = "(s|secs?|seconds?)?";
  private static final List<String> DESCRIPTORS = List.of("e", "m", "mass(matrix)?");

  private SiblingCheck() {}

  /** For A and B. Neither a sample time nor a unit of time changes C. */
  static void checkTime(SiblingVariables neighbours) {
    for (StoredVariable time : sampleTimes(neighbours)) {
      refuseUnlessZero(
          time,
          nonZero(neighbours.entryAtSameCondition(time)),
          "so the model seems to be in discrete time, and a job needs continuous time. Save the"
              + " continuous model; d2c(sys) recovers it.");
    }
    checkUnitAndOffsets(neighbours);
  }

  /** All that may be a sample time, whatever its value. */
  static List<StoredVariable> sampleTimes(SiblingVariables neighbours) {
    return neighbours.aroundOrInSettings(SAMPLE_TIME);
  }

  static void checkUnitAndOffsets(SiblingVariables neighbours) {
    for (StoredVariable unit : neighbours.around(TIME_UNIT)) {
      List<String> texts = SiblingVariables.texts(unit.value());
      if (texts.isEmpty()
          || !texts.stream().allMatch(text -> text.toLowerCase(Locale.ROOT).matches(SECONDS))) {
        refuseUnlessZero(
            unit,
            nonZero(unit.value()),
            "but a job counts time in seconds. Convert the model, as chgTimeUnit(sys, 'seconds')"
                + " does.");
      }
    }
    for (StoredVariable offsets : neighbours.around("offsets?")) {
      if (offsets.value() instanceof StructArray struct && struct.names().contains("dx")) {
        refuseUnlessZero(
            offsets,
            firstNonZero(struct.all(List.of("dx"))),
            "as its dx, so the model is not linearised at a trim point. Trim it, or write dx under"
                + " 'disturbance' and ignore it here.");
      }
    }
  }

  /** The delay of an input or output that the job leaves out does no harm. */
  static void checkDelays(
      SiblingVariables neighbours, Optional<MatrixPart> b, Optional<MatrixPart> c) {
    for (StoredVariable delay : neighbours.aroundOrInSettings(DELAY)) {
      Optional<String> found = nonZero(delay.value());
      if (delay.name().matches(INPUT_DELAY) && b.isPresent() && standsBeside(delay, b.get())) {
        found = nonZero(delay.value(), b.get().whole().columns(), b.get().columns());
      } else if (delay.name().matches(OUTPUT_DELAY)
          && c.isPresent()
          && standsBeside(delay, c.get())) {
        found = nonZero(delay.value(), c.get().whole().rows(), c.get().rows());
      }
      refuseUnlessZero(
          delay,
          found,
          "but a job's model has no delays. Turn them into states, as pade(sys, 2) does.");
    }
  }

  /** Refuses a D beside C, if it is non-zero in the selected part. */
  static void checkFeedthrough(Optional<MatrixPart> b, MatrixPart c) {
    Optional<StoredVariable> found = c.neighbours().feedthrough();
    if (found.isEmpty()) {
      return;
    }
    StoredMatrix d = c.neighbours().atSameCondition(found.get()).matrix(false);
    List<Integer> rows = d.rows() == c.whole().rows() ? c.rows() : MatrixPart.all(d.rows());
    List<Integer> columns =
        b.filter(part -> d.columns() == part.whole().columns())
            .filter(part -> part.neighbours().matrix().location().equals(found.get().location()))
            .map(MatrixPart::columns)
            .orElseGet(() -> MatrixPart.all(d.columns()));
    for (int row : rows) {
      for (int column : columns) {
        double entry = d.entries().at(row, column);
        if (entry != 0) {
          throw new BadInputException(
              "%s is %s in row %s, column %s. %s",
              d.description(), Figures.exact(entry), row + 1, column + 1, NO_FEEDTHROUGH);
        }
      }
    }
  }

  /** What could be the E of E ẋ = A x + B δ for this A or B: square, of its size, and not I. */
  static Optional<StoredVariable> descriptor(MatrixPart part) {
    int states = part.whole().rows();
    return DESCRIPTORS.stream()
        .flatMap(name -> part.neighbours().around(name).stream())
        .map(found -> atSameConditionIfItFits(part.neighbours(), found))
        .filter(found -> couldBeDescriptor(found.value(), states))
        // With one state, any mass or Mach number would have the size.
        .filter(found -> states > 1 || found.name().matches("(?i)e.*"))
        .findFirst();
  }

  static String orIgnore(StoredVariable variable) {
    return " If it is unrelated to this model, add 'ignore: [%s]' to the model."
        .formatted(variable.name());
  }

  private static StoredVariable atSameConditionIfItFits(
      SiblingVariables neighbours, StoredVariable found) {
    try {
      return neighbours.atSameCondition(found);
    } catch (BadInputException e) {
      return found;
    }
  }

  private static boolean couldBeDescriptor(StoredValue value, int states) {
    if (value instanceof CellArray array) {
      return array.all().anyMatch(cell -> couldBeDescriptor(cell, states));
    }
    if (!(value instanceof NumberArray array)) {
      return value instanceof Unreadable;
    }
    List<Integer> shape = array.shape();
    if (shape.size() != 2) {
      return states == 1
          ? StoredValue.count(shape) > 0
          : shape.stream().filter(size -> size == states).count() >= 2;
    }
    Predicate<int[]> differsFromIdentity =
        i -> array.real().applyAsDouble(i) != (i[0] == i[1] ? 1 : 0) || array.isComplex().test(i);
    return shape.equals(List.of(states, states)) && array.indices().anyMatch(differsFromIdentity);
  }

  private static boolean standsBeside(StoredVariable variable, MatrixPart part) {
    StoredVariable owner = part.neighbours().matrix().owner();
    return owner != null
        && owner.location().equals(variable.location())
        && owner.pathTo(variable.name()).equals(variable.path());
  }

  private static void refuseUnlessZero(
      StoredVariable variable, Optional<String> found, String consequence) {
    if (variable.value() instanceof Unreadable unreadable
        && unreadable.what().contains("pickled")) {
      throw new BadInputException(
          "%s cannot be read without unpickling, which is never done. If it is None, as SciPy's dt"
              + " is in continuous time, add 'ignore: [%s]' to the model. Otherwise save it as a plain array.",
          variable.description(), variable.name());
    }
    if (found.isPresent()) {
      throw new BadInputException(
          "%s holds %s, %s%s",
          variable.description(), found.get(), consequence, orIgnore(variable));
    }
  }

  /** Looks only at the chosen entries, if the value is a vector of this length. */
  private static Optional<String> nonZero(StoredValue value, int length, List<Integer> chosen) {
    if (value instanceof NumberArray array
        && StoredValue.count(array.shape()) == length
        && array.shape().contains(length)) {
      List<int[]> indices = array.indices().toList();
      return nonZero(array, chosen.stream().map(indices::get));
    }
    return nonZero(value);
  }

  /** The first thing in the value that is neither 0 nor empty, as a message names it. */
  static Optional<String> nonZero(StoredValue value) {
    if (value instanceof NumberArray array) {
      return nonZero(array, array.indices());
    }
    if (value instanceof TextArray text) {
      return text.texts().stream()
          .filter(each -> !each.isEmpty())
          .findFirst()
          .map(each -> "'" + YamlValue.shorten(each) + "'");
    }
    if (value instanceof CellArray array) {
      return firstNonZero(array.all());
    }
    if (value instanceof StructArray array) {
      return firstNonZero(array.all(array.names()));
    }
    return Optional.of("something that is " + ((Unreadable) value).what());
  }

  private static Optional<String> nonZero(NumberArray array, Stream<int[]> indices) {
    return indices
        .map(array.real()::applyAsDouble)
        .filter(number -> number != 0)
        .findFirst()
        .map(Figures::exact);
  }

  private static Optional<String> firstNonZero(Stream<StoredValue> values) {
    return values.flatMap(value -> nonZero(value).stream()).findFirst();
  }
}
