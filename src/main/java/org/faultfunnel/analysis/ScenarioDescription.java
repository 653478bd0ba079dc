package org.faultfunnel.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.faultfunnel.model.Fault;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Quantity;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.result.History;
import org.faultfunnel.text.Figures;

/** Puts a scenario into words. */
public final class ScenarioDescription {
  private ScenarioDescription() {}

  /** Tells the parameters that act and are not the job's constants, then the faults in order. */
  public static AnnotatedRun annotate(Job job, String why, History history) {
    Loop loop = job.loop();
    Set<String> idle = IdleParameters.of(job);
    double[] values = history.result().scenario().values();
    ScenarioLayout layout = new ScenarioLayout(loop);
    List<String> words = new ArrayList<>();
    for (var parameter : loop.parameters()) {
      double value = values[layout.index(parameter.name())];
      if (!idle.contains(parameter.name())
          && !parameter.quantity().equals(new Quantity.Fixed(value))) {
        words.add("%s is %s.".formatted(parameter.name(), Figures.precise(value)));
      }
    }
    if (loop.flight().isNoisy()) {
      words.add(
          "The noise seed is %s."
              .formatted((long) values[layout.index(ScenarioLayout.NOISE_SEED)]));
    }
    ToDoubleFunction<Fault> time = fault -> values[layout.index(fault, FaultField.TIME)];
    List<Fault> occurring =
        loop.faults().stream()
            .filter(fault -> !Double.isNaN(time.applyAsDouble(fault)))
            .sorted(Comparator.comparingDouble(time))
            .toList();
    List<AnnotatedRun.Mark> marks = new ArrayList<>();
    for (Fault fault : occurring) {
      marks.add(new AnnotatedRun.Mark(time.applyAsDouble(fault), fault.target(), fault.name()));
      words.add(
          sentence(loop, fault, field -> Figures.precise(values[layout.index(fault, field)])));
    }
    for (var fault : loop.customFaults()) {
      String target = fault.target().inWords(loop.plant()).replaceFirst("^the ", "The ");
      words.add("%s has the custom fault %s.".formatted(target, fault.name()));
    }
    if (occurring.isEmpty() && loop.customFaults().isEmpty()) {
      words.add("No fault occurs.");
    }
    return new AnnotatedRun(why, history, words, List.copyOf(marks));
  }

  private static String sentence(Loop loop, Fault fault, Function<FaultField, String> figure) {
    String what = fault.type().describe(figure);
    String target = fault.target().inWords(loop.plant());
    String origin = fault.cause() == null ? fault.name() : "common cause " + fault.cause();
    return "At %s s, %s %s (%s).".formatted(figure.apply(FaultField.TIME), target, what, origin);
  }
}
