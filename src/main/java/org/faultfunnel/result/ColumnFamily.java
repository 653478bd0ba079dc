package org.faultfunnel.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.faultfunnel.expression.LookupTable;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.jspecify.annotations.Nullable;

/**
 * The result schema: every kind of result column, in the stored order. A family is one column, or
 * one for each funnel, input, servo, monitor, table, unknown of the trim or state. Parquet, the
 * API, requirements, summaries, replay and the accuracy contract all derive from this list.
 */
@SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
public enum ColumnFamily {
  RUN("run", "the run's number", derived(Type.INTEGER, run -> run.scenario().run())),
  OUTCOME("outcome", "how the run ended", derived(Type.TEXT, run -> run.outcome().key())),
  REASON(
      "reason",
      "why the run did not reach T",
      derived(Type.TEXT, run -> Objects.requireNonNullElse(run.reason(), ""))),
  MARGIN(
      "margin_<i>",
      "1 − the peak of an error, in radii of its funnel",
      each(loop -> numbered(loop.controller().relativeDegree())),
      new Traits(Worse.LOWER, Trend.FALLING, (contract, exact, column) -> contract.margin)),
  VIOLATION_TIME(
      "violation_time",
      "the first time that an error left its funnel, in seconds",
      one(Type.NUMBER),
      new Traits(Worse.LOWER, Trend.SETTLED, null)),
  GAIN(
      "gain_<i>",
      "the peak of a funnel's gain",
      each(loop -> numbered(loop.controller().gainLevels())),
      Traits.PEAK),
  COMMAND_PEAK(
      "command_peak_<input>",
      "the peak size of a command, in the input's unit",
      each(loop -> loop.plant().inputs()),
      Traits.PEAK),
  INPUT_PEAK(
      "input_peak_<input>",
      "the peak size of what an actuator delivered, in the input's unit",
      each(loop -> loop.plant().inputs()),
      Traits.PEAK),
  RATE_PEAK(
      "rate_peak_<input>",
      "the peak speed of a servo, in the input's unit per second",
      each(Loop::servoInputs),
      Traits.PEAK),
  MONITOR_MIN(
      "min_<monitor>",
      "the least value of a monitor",
      each(ColumnFamily::monitors),
      new Traits(Worse.LOWER, Trend.FALLING, AccuracyContract::monitorTolerance)),
  MONITOR_MAX(
      "max_<monitor>",
      "the greatest value of a monitor",
      each(ColumnFamily::monitors),
      new Traits(Worse.HIGHER, Trend.RISING, AccuracyContract::monitorTolerance)),
  MONITOR_RMS(
      "rms_<monitor>",
      "the root mean square of a monitor over the duration",
      each(ColumnFamily::monitors),
      new Traits(Worse.HIGHER, Trend.RISING, AccuracyContract::monitorTolerance)),
  TRIM(
      "trim_<unknown>",
      "an unknown of the run's trim",
      each(loop -> loop.trim().names()),
      new Traits(Worse.LARGER, Trend.SETTLED, AccuracyContract::trimTolerance)),
  FINAL_STATE(
      "final_<state>",
      "a state at T, in its own unit",
      each(loop -> loop.plant().states()),
      new Traits(Worse.LARGER, Trend.UNKNOWN, AccuracyContract::stateTolerance)),
  ALPHA("alpha", "the theorem's α", assessed(Type.NUMBER, AssessedRun::alpha)),
  STOP_REACHED(
      "stop_reached", "whether an actuator touched its stop", one(Type.FLAG), Traits.LATCHED),
  BEYOND_TABLE(
      "beyond_table_<table>",
      "whether a lookup table was read beyond its breakpoints",
      new Source(Type.FLAG, false, ColumnFamily::tables, null),
      Traits.LATCHED),
  GAIN_LIMITED(
      "gain_limited",
      "whether a gain reached the gain limit",
      assessed(Type.FLAG, AssessedRun::gainLimited),
      Traits.LATCHED),
  GUARANTEED(
      "guaranteed",
      "whether the theorem covers the run",
      assessed(Type.FLAG, AssessedRun::guaranteed)),
  STEPS(
      "steps",
      "the solver's steps",
      one(Type.INTEGER),
      new Traits(Worse.LARGER, Trend.UNKNOWN, null)),
  WEIGHT("weight", "the likelihood ratio", derived(Type.NUMBER, run -> run.scenario().weight()));

  /** A cell is a Double, Long, Boolean or String. NaN and the empty text stand for a null. */
  public enum Type {
    NUMBER,
    INTEGER,
    FLAG,
    TEXT
  }

  /** Which of two values is the worse: the lower, the higher, or the larger in size. */
  public enum Worse {
    LOWER,
    HIGHER,
    LARGER
  }

  /** How a value could still have changed, had a run that stopped early gone on to T. */
  public enum Trend {
    SETTLED,
    FALLING,
    RISING,
    UNKNOWN
  }

  /**
   * How a column is judged.
   *
   * @param worse null if the column is not summarised
   * @param tolerance null if none is promised
   */
  record Traits(@Nullable Worse worse, Trend trend, @Nullable Tolerance tolerance) {
    static final Traits LATCHED = new Traits(null, Trend.RISING, null);
    static final Traits PEAK =
        new Traits(Worse.LARGER, Trend.RISING, AccuracyContract::peakTolerance);
  }

  /** The error that a column may have, given the exact results of a held run. */
  interface Tolerance {
    double of(AccuracyContract contract, RunResult exact, ResultColumn column);
  }

  /**
   * Where a family's cells come from.
   *
   * @param members their names in a loop
   * @param derivation null if each simulator gives them
   */
  record Source(
      Type type,
      boolean assessed,
      Function<Loop, List<String>> members,
      @Nullable Function<AssessedRun, Object> derivation) {}

  final String pattern;
  final String meaning;
  final Source source;
  final Traits traits;

  ColumnFamily(String pattern, String meaning, Source source) {
    this(pattern, meaning, source, new Traits(null, Trend.UNKNOWN, null));
  }

  ColumnFamily(String pattern, String meaning, Source source, Traits traits) {
    this.pattern = pattern;
    this.meaning = meaning;
    this.source = source;
    this.traits = traits;
  }

  /** The name of the column for this funnel, input or state. */
  String column(String member) {
    int placeholder = pattern.indexOf('<');
    return placeholder < 0 ? pattern : pattern.substring(0, placeholder) + member;
  }

  /** One simulated column. */
  private static Source one(Type type) {
    return new Source(type, false, loop -> List.of(""), null);
  }

  /** A simulated number for each member. */
  private static Source each(Function<Loop, List<String>> members) {
    return new Source(Type.NUMBER, false, members, null);
  }

  private static Source derived(Type type, Function<RunResult, Object> cell) {
    return new Source(type, false, loop -> List.of(""), cell.compose(AssessedRun::result));
  }

  private static Source assessed(Type type, Function<AssessedRun, Object> cell) {
    return new Source(type, true, loop -> List.of(""), cell);
  }

  private static List<String> numbered(int levels) {
    return IntStream.range(0, levels).mapToObj(Integer::toString).toList();
  }

  /** A name gets a trailing _ while the job, or another table, has taken its column's name. */
  private static List<String> tables(Loop loop) {
    if (loop.plant().tables().isEmpty()) {
      return List.of();
    }
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    new ScenarioLayout(loop).columns().forEach(column -> taken.add(column.name()));
    List<String> members = new ArrayList<>();
    for (LookupTable table : loop.plant().tables()) {
      String member = table.name();
      while (!taken.add(BEYOND_TABLE.column(member))) {
        member += "_";
      }
      members.add(member);
    }
    return members;
  }

  private static List<String> monitors(Loop loop) {
    return loop.flight().monitorNames();
  }
}
