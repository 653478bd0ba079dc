package org.faultfunnel.job.reader;

import java.util.List;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.job.InputFiles;
import org.faultfunnel.job.check.DesignCheck;
import org.faultfunnel.job.check.HorizonCheck;
import org.faultfunnel.job.check.RoundOffRemoval;
import org.faultfunnel.job.matrix.MatrixAxis;
import org.faultfunnel.job.scope.DeclaredNames;
import org.faultfunnel.job.scope.ExpressionScope;
import org.faultfunnel.job.scope.Origin;
import org.faultfunnel.job.scope.OutputNames;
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

  /** With the tables, and no names yet. */
  static ExpressionScope scope(YamlSection job, YamlSection model, InputFiles files) {
    return new ExpressionScope(
        job.required("duration").number(NumberRange.POSITIVE),
        LookupTableReader.read(List.of(model.section("tables"), job.section("tables")), files));
  }

  static Loop read(
      YamlSection job,
      YamlSection model,
      ExpressionScope scope,
      NominalValues nominals,
      InputFiles files,
      Origin origin) {
    DeclaredNames names = new DeclaredNames();
    double duration = scope.duration();
    ModelDefaults defaults = new ModelDefaults(model.section("defaults"), job, scope, names);
    new ParameterReader(job.section("parameters"), nominals, scope, names).declareAll();
    List<Parameter> parameters = scope.parameters();
    TrimReader trimReader = new TrimReader(job, scope, names);
    List<Turbulence> turbulence = FlightReader.turbulenceAndSignals(job, scope, names);
    List<String> winds = turbulence.stream().map(Turbulence::name).toList();
    Plant written = new ModelReader(files, scope, names).read(model, winds);
    List<Expression> initialState =
        job.section("initial-state").expressions("state", written.states(), scope::constant);
    Trim trim = trimReader.solve(written, model, parameters, initialState, winds);
    YamlValue controller = job.required("controller");
    int[] degrees = ControllerReader.degrees(controller, written);

    Plant plant =
        written.isLinear() && ControllerReader.kind(controller).needsRelativeDegree()
            ? RoundOffRemoval.apply(written, scope.parameters(), duration, degrees, origin)
            : written;
    OutputNames outputs = new OutputNames(plant, scope, origin);
    FlightParts flight = FlightReader.read(job, plant, turbulence, scope, outputs, names);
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
            job.section("disturbance")
                .expressions(
                    "state", plant.states(), value -> outputs.read(value, signals, List.of())),
            ControllerReader.read(controller, plant, scope, outputs, files, flight.computer()),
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
      HorizonCheck.check(loop, job, scope);
    }
    DesignCheck.check(loop, ControllerReader.groups(controller, plant), job, model, origin);
    return loop;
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
