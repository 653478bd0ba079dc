package org.faultfunnel.result;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Plant;

/** The names of a run's results. What was drawn is named by {@link ScenarioLayout}. */
public final class ResultColumns {
  public static final String RUN = "run";
  public static final String OUTCOME = "outcome";
  public static final String REASON = "reason";
  public static final String VIOLATION_TIME = "violation_time";
  public static final String ALPHA = "alpha";

  /** In expressions, a second name of {@link #ALPHA}, which no state can have. */
  public static final String THEOREM_ALPHA = "theorem.alpha";

  public static final String STOP_REACHED = "stop_reached";
  public static final String GAIN_LIMITED = "gain_limited";
  public static final String GUARANTEED = "guaranteed";
  public static final String STEPS = "steps";
  public static final String WEIGHT = "weight";

  private ResultColumns() {}

  public static String margin(int funnel) {
    return "margin_" + funnel;
  }

  public static String gain(int funnel) {
    return "gain_" + funnel;
  }

  public static String commandPeak(String input) {
    return "command_peak_" + input;
  }

  public static String inputPeak(String input) {
    return "input_peak_" + input;
  }

  public static String finalState(String state) {
    return "final_" + state;
  }

  /** All of them, in the stored order. */
  public static List<String> of(Loop loop) {
    int funnels = loop.controller().relativeDegree();
    Plant plant = loop.plant();
    List<String> names = new ArrayList<>(List.of(RUN, OUTCOME, REASON));
    IntStream.range(0, funnels).forEach(funnel -> names.add(margin(funnel)));
    names.add(VIOLATION_TIME);
    IntStream.range(0, funnels).forEach(funnel -> names.add(gain(funnel)));
    plant.inputs().forEach(input -> names.add(commandPeak(input)));
    plant.inputs().forEach(input -> names.add(inputPeak(input)));
    plant.states().forEach(state -> names.add(finalState(state)));
    names.addAll(List.of(ALPHA, STOP_REACHED, GAIN_LIMITED, GUARANTEED));
    names.add(STEPS);
    names.add(WEIGHT);
    return List.copyOf(names);
  }
}
