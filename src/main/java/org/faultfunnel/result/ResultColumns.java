package org.faultfunnel.result;

import java.util.List;
import org.faultfunnel.model.Loop;

/** The names of those result columns that code asks for. {@link ColumnFamily} defines them all. */
public final class ResultColumns {
  public static final String RUN = ColumnFamily.RUN.pattern;
  public static final String OUTCOME = ColumnFamily.OUTCOME.pattern;
  public static final String REASON = ColumnFamily.REASON.pattern;
  public static final String VIOLATION_TIME = ColumnFamily.VIOLATION_TIME.pattern;
  public static final String ALPHA = ColumnFamily.ALPHA.pattern;

  /** In expressions, a second name of {@link #ALPHA}, which no state can have. */
  public static final String THEOREM_ALPHA = "theorem.alpha";

  public static final String GUARANTEED = ColumnFamily.GUARANTEED.pattern;
  public static final String STEPS = ColumnFamily.STEPS.pattern;
  public static final String WEIGHT = ColumnFamily.WEIGHT.pattern;

  private ResultColumns() {}

  public static String margin(int funnel) {
    return ColumnFamily.MARGIN.column(Integer.toString(funnel));
  }

  public static String gain(int funnel) {
    return ColumnFamily.GAIN.column(Integer.toString(funnel));
  }

  /** None under another law than the funnel law. */
  public static List<String> gains(Loop loop) {
    return ResultSchema.of(loop).namesOf(ColumnFamily.GAIN);
  }

  public static String commandPeak(String input) {
    return ColumnFamily.COMMAND_PEAK.column(input);
  }

  public static String inputPeak(String input) {
    return ColumnFamily.INPUT_PEAK.column(input);
  }

  public static String finalState(String state) {
    return ColumnFamily.FINAL_STATE.column(state);
  }

  /** The columns of a loop's servos and monitors. */
  public static List<String> ofServosAndMonitors(Loop loop) {
    return ResultSchema.of(loop)
        .namesOf(
            ColumnFamily.RATE_PEAK,
            ColumnFamily.MONITOR_MIN,
            ColumnFamily.MONITOR_MAX,
            ColumnFamily.MONITOR_RMS);
  }
}
