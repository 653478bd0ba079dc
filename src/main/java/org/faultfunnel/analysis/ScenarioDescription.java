package org.faultfunnel.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.faultfunnel.model.Fault;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Quantity;
import org.faultfunnel.model.Scenario;
import org.faultfunnel.model.ScenarioLayout;
import org.faultfunnel.result.History;
import org.faultfunnel.text.Figures;

/** Puts a scenario into words. */
public final class ScenarioDescription {
  private ScenarioDescription() {}

  public static AnnotatedRun story(Loop loop, String why, History history) {
    Scenario scenario = history.result().scenario();
    ScenarioLayout layout = new ScenarioLayout(loop);
    List<AnnotatedRun.Mark> marks =
        occurring(loop, scenario).stream()
            .map(
                fault ->
                    new AnnotatedRun.Mark(
                        scenario.values()[layout.index(fault, FaultField.TIME)],
                        fault.actuator(),
                        fault.name()))
            .toList();
    return new AnnotatedRun(why, history, words(loop, scenario), marks);
  }

  /** The parameters that are not the job's constants, then the faults in order of time. */
  public static List<String> words(Loop loop, Scenario scenario) {
    ScenarioLayout layout = new ScenarioLayout(loop);
    List<String> words = new ArrayList<>();
    loop.parameters()
        .forEach(
            parameter -> {
              double value = scenario.values()[layout.index(parameter.name())];
              if (!parameter.quantity().equals(new Quantity.Fixed(value))) {
                words.add("%s is %s.".formatted(parameter.name(), Figures.precise(value)));
              }
            });
    List<Fault> faults = occurring(loop, scenario);
    for (Fault fault : faults) {
      words.add(sentence(loop, fault, field -> scenario.values()[layout.index(fault, field)]));
    }
    loop.customFaults()
        .forEach(
            fault ->
                words.add(
                    "%s has the custom fault %s."
                        .formatted(loop.plant().inputs().get(fault.actuator()), fault.name())));
    if (faults.isEmpty() && loop.customFaults().isEmpty()) {
      words.add("No fault occurs.");
    }
    return words;
  }

  private static List<Fault> occurring(Loop loop, Scenario scenario) {
    ScenarioLayout layout = new ScenarioLayout(loop);
    ToDoubleFunction<Fault> time = fault -> scenario.values()[layout.index(fault, FaultField.TIME)];
    return loop.faults().stream()
        .filter(fault -> !Double.isNaN(time.applyAsDouble(fault)))
        .sorted(Comparator.comparingDouble(time))
        .toList();
  }

  private static String sentence(Loop loop, Fault fault, ToDoubleFunction<FaultField> values) {
    String what = fault.type().describe(field -> figure(values, field));
    return "At %s s, %s %s (%s)."
        .formatted(
            figure(values, FaultField.TIME),
            loop.plant().inputs().get(fault.actuator()),
            what,
            fault.cause() == null ? fault.name() : "common cause " + fault.cause());
  }

  private static String figure(ToDoubleFunction<FaultField> values, FaultField field) {
    return Figures.precise(values.applyAsDouble(field));
  }
}
