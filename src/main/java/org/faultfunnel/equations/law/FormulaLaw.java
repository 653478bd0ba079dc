package org.faultfunnel.equations.law;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.faultfunnel.equations.LoopGraph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.Law;
import org.faultfunnel.solver.system.DaeSystem;

/** A law that the job writes out. */
record FormulaLaw(List<Node> commands, List<DaeSystem.State> states) implements ControlLaw {
  static FormulaLaw of(Law.OfFormulas law, LoopGraph graph, Map<String, Node> readings) {
    Map<String, Node> names = new HashMap<>(readings);
    law.states().forEach(state -> names.put(state.name(), graph.graph().variable()));
    law.definitions()
        .forEach(each -> names.put(each.name(), graph.lower(each.expression(), names)));
    return new FormulaLaw(
        law.commands().stream().map(each -> graph.lower(each, names)).toList(),
        law.states().stream()
            .map(
                state ->
                    new DaeSystem.State(
                        Objects.requireNonNull(names.get(state.name())),
                        graph.lower(state.initial()),
                        graph.lower(state.derivative(), names)))
            .toList());
  }
}
