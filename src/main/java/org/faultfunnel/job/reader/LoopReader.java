package org.faultfunnel.job.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.job.InputFiles;
import org.faultfunnel.job.Limit;
import org.faultfunnel.job.matrix.MatrixAxis;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.ExpressionMatrix;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.NumberRange;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.Stops;
import org.faultfunnel.model.Trim;
import org.faultfunnel.model.flight.FlightParts;
import org.faultfunnel.model.flight.Turbulence;

/** Reads the keys of a job that decide the result of a scenario. */
final class LoopReader {
  private LoopReader() {}

  static Loop read(YamlSection job, YamlSection model, InputFiles files, Origin origin) {
    DeclaredNames names = new DeclaredNames();
    double duration = job.required("duration").number(NumberRange.POSITIVE);

    ExpressionScope scope =
        new ExpressionScope(
            duration,
            LookupTableReader.read(List.of(model.section("tables"), job.section("tables")), files));
    ModelDefaults defaults = new ModelDefaults(model.section("defaults"), job, scope, names);
    declareParameters(job.section("parameters"), scope, names);
    List<Parameter> parameters = scope.parameters();
    TrimReader trimReader = new TrimReader(job, scope, names);
    List<Turbulence> turbulence = FlightReader.turbulenceAndSignals(job, duration, scope, names);
    List<String> winds = turbulence.stream().map(Turbulence::name).toList();
    Plant written = new ModelReader(files, scope, names).read(model, winds);
    List<Expression> initialState =
        perState(job.section("initial-state"), written, scope::constant);
    Trim trim = trimReader.solve(written, model, parameters, initialState, winds);
    YamlValue controller = job.required("controller");
    int[] degrees = ControllerReader.degrees(controller, written);
    // Only the funnel law depends on the relative degree.
    Plant plant =
        written.hasMatrices() && ControllerReader.hasFunnelLaw(controller)
            ? RoundOffRemoval.apply(written, scope.parameters(), duration, degrees, origin)
            : written;
    FlightParts flight = FlightReader.read(job, plant, turbulence, duration, scope, names);
    List<String> signals =
        Stream.of(plant.states(), plant.inputs(), winds).flatMap(List::stream).toList();
    double exposure = job.number("exposure", NumberRange.POSITIVE, Loop.DEFAULT_EXPOSURE);
    FaultReader faults = new FaultReader(plant, flight, scope, names, exposure);
    job.optional("faults").ifPresent(faults::read);
    job.optional("common-causes").ifPresent(faults::readCauses);

    Loop loop =
        new Loop(
            plant,
            duration,
            job.number("observe-after-fault", NumberRange.POSITIVE, 0),
            parameters,
            trim,
            initialState,
            reference(job.required("reference"), plant, scope),
            perState(job.section("disturbance"), plant, value -> scope.ofSignals(value, signals)),
            ControllerReader.read(controller, plant, scope, files, flight.computer()),
            stops(job.section("limits"), plant),
            faults.faults(),
            faults.customFaults(),
            job.optional("mixing").map(value -> mixing(value, plant, scope)).orElse(null),
            exposure,
            flight);
    // A stored job may use a name that a later release gave to a result column.
    if (origin == Origin.USER) {
      names.checkAgainstResults(loop);
      defaults.refuseMisspelt();
    }
    DesignCheck.check(loop, job, model, origin);
    return loop;
  }

  private static void declareParameters(
      YamlSection section, ExpressionScope scope, DeclaredNames names) {
    List<String> later = new ArrayList<>(section.entries().keySet());
    for (String name : section.entries().keySet()) {
      YamlValue value = section.required(name);
      Limit.PARAMETERS.check(section.entries().size() - later.size() + 1L, value.position());
      names.variable(name, "parameter", value);
      Set<String> used = scope.namesIn(value);
      for (String other : used) {
        if (later.contains(other)) {
          throw value.refuse(
              "a parameter may use only those before it; move '%s' up, or use another.", other);
        }
      }
      boolean readsTable =
          value.scalar().isPresent()
              && !value.isEmpty()
              && ExpressionScope.parts(value.expression(scope.tables()))
                  .anyMatch(Expression.Lookup.class::isInstance);
      if (used.isEmpty() && !readsTable) {
        names.column(name, "parameter", value);
        scope.declare(QuantityReader.parameter(name, value));
      } else {
        scope.define(name, scope.constant(value));
      }
      later.remove(0);
    }
  }

  private static List<Expression> perState(
      YamlSection section, Plant plant, Function<YamlValue, Expression> reader) {
    section.allow("state", plant.states());
    return plant.states().stream()
        .map(state -> section.read(state, reader, Expression.of(0)))
        .toList();
  }

  private static List<Expression> reference(YamlValue value, Plant plant, ExpressionScope scope) {
    YamlSection section = new YamlSection(value).allow("output", plant.outputs());
    return plant.outputs().stream().map(section::required).map(scope::ofTime).toList();
  }

  private static ExpressionMatrix mixing(YamlValue value, Plant plant, ExpressionScope scope) {
    MatrixAxis inputs = new MatrixAxis("input", plant.inputs());
    return ModelReader.matrix(value, inputs, inputs, scope::ofTime);
  }

  private static List<Stops> stops(YamlSection section, Plant plant) {
    section.allow("input", plant.inputs());
    return plant.inputs().stream()
        .map(input -> section.read(input, LoopReader::stops, Stops.NONE))
        .toList();
  }

  private static Stops stops(YamlValue value) {
    if (value.isList()) {
      double[] interval = value.interval();
      return new Stops(interval[0], interval[1]);
    }
    double limit = value.number(NumberRange.POSITIVE);
    return new Stops(-limit, limit);
  }
}
