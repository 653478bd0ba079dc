package org.faultfunnel.job.writer;

import static org.faultfunnel.job.yaml.YamlMapping.expression;
import static org.faultfunnel.job.yaml.YamlMapping.lines;
import static org.faultfunnel.job.yaml.YamlMapping.number;
import static org.faultfunnel.job.yaml.YamlMapping.plain;
import static org.faultfunnel.job.yaml.YamlMapping.row;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.job.scope.JobKeys;
import org.faultfunnel.job.yaml.YamlMapping;
import org.faultfunnel.model.CustomFault;
import org.faultfunnel.model.ExpressionMatrix;
import org.faultfunnel.model.Fault;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.FaultTarget;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.Quantity;
import org.faultfunnel.model.Rate;
import org.faultfunnel.model.Stops;
import org.faultfunnel.model.job.Condition;
import org.faultfunnel.model.job.Encounters;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.job.Requirement;
import org.faultfunnel.model.job.Sampling;
import org.faultfunnel.model.job.Severity;
import org.faultfunnel.model.scenario.BasicEvent;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.nodes.Node;

/**
 * A {@link Job} as one file that {@link JobReader} turns into an equal job. The model is inline and
 * the defaults are written out, so the file says all that a campaign depended on.
 *
 * <p>A results folder holds hashes of this text. So that they stay the same from release to
 * release, a new key is written only for a job that uses it.
 */
public final class JobWriter {
  private JobWriter() {}

  public static String toYaml(Job job) {
    Loop loop = job.loop();
    Plant plant = loop.plant();
    YamlMapping yaml = new YamlMapping().put("format", JobKeys.FORMAT);
    yaml.put("name", job.name()).put("duration", loop.duration());
    if (loop.observeAfterFault() > 0) {
      yaml.put("observe-after-fault", loop.observeAfterFault());
    }
    if (loop.exposure() != Loop.DEFAULT_EXPOSURE || job.countsFlightHours()) {
      yaml.put("exposure", loop.exposure());
    }
    if (job.encounters() instanceof Encounters.Counted counted) {
      yaml.put("encounters", counted.times());
    } else if (job.encounters().isStated()) {
      yaml.put("encounters", Encounters.CONTINUOUS_KEY);
    }
    return yaml.put("parameters", parameters(loop.parameters()))
        .put("model", ModelWriter.model(plant.asWritten()))
        .put("trim", ModelWriter.trim(loop))
        .put("initial-state", perState(plant, loop.initialState()))
        .put("reference", named(plant.outputs(), loop.reference()))
        .put("disturbance", perState(plant, loop.disturbance()))
        .put("controller", ControllerWriter.controller(loop))
        .put("limits", named(plant.inputs(), loop.stops(), Stops.NONE, JobWriter::stops))
        .put("servos", FlightWriter.servos(loop))
        .put("computer", FlightWriter.computer(loop))
        .put("sensors", FlightWriter.sensors(loop))
        .put("turbulence", FlightWriter.turbulence(loop))
        .put("monitors", FlightWriter.monitors(loop))
        .put("faults", faults(loop))
        .put("common-causes", causes(loop))
        .put("mixing", loop.mixing() == null ? lines(Stream.empty()) : matrix(loop.mixing()))
        .put("sampling", sampling(job.sampling()))
        .put("requirements", lines(job.requirements().stream().map(JobWriter::requirement)))
        .put("units", units(job.units()))
        .toYaml();
  }

  private static Node parameters(List<Parameter> parameters) {
    YamlMapping yaml = new YamlMapping();
    for (Parameter parameter : parameters) {
      yaml.put(parameter.name(), quantity(parameter.quantity(), parameter.nominal()));
    }
    return yaml.block();
  }

  private static Node quantity(Quantity quantity, @Nullable Double nominal) {
    if (!(quantity instanceof Quantity.Drawn drawn)) {
      double value = ((Quantity.Fixed) quantity).value();
      return nominal == null || nominal == value
          ? number(value)
          : new YamlMapping().put(JobKeys.VALUE, value).put(JobKeys.NOMINAL, nominal).flow();
    }
    Node arguments =
        drawn.family() == Quantity.Family.EXPONENTIAL
            ? number(drawn.arguments().get(0))
            : row(drawn.arguments(), YamlMapping::number);
    YamlMapping yaml = new YamlMapping().put(drawn.family().key(), arguments);
    if (Double.isFinite(drawn.low()) || Double.isFinite(drawn.high())) {
      yaml.put("within", interval(drawn.low(), drawn.high()));
    }
    return (nominal == null ? yaml : yaml.put("nominal", nominal)).flow();
  }

  private static Node stops(Stops stops) {
    return stops.low() == -stops.high()
        ? number(stops.high())
        : interval(stops.low(), stops.high());
  }

  private static Node faults(Loop loop) {
    Plant plant = loop.plant();
    Stream<Fault> independent = loop.faults().stream().filter(each -> each.cause() == null);
    Stream<Node> custom = loop.customFaults().stream().map(each -> customFault(each, plant));
    return lines(Stream.concat(independent.map(each -> fault(each, plant)), custom));
  }

  /** Whether and when the fault of a common cause occurs is written with the cause. */
  private static Node fault(Fault fault, Plant plant) {
    YamlMapping yaml = head(fault.cause(), fault.name(), fault.target(), plant, fault.type().key());
    if (fault.cause() == null) {
      putOccurrence(yaml, fault);
    }
    for (FaultField field : fault.type().fields()) {
      if (field != FaultField.TIME) {
        yaml.put(field.key(), quantity(fault.field(field), null));
      }
    }
    return yaml.block();
  }

  private static Node customFault(CustomFault fault, Plant plant) {
    return head(null, fault.name(), fault.target(), plant, JobKeys.CUSTOM)
        .put("gain", expression(fault.gain()))
        .put("adds", expression(fault.adds()))
        .block();
  }

  private static YamlMapping head(
      @Nullable String cause, String name, FaultTarget target, Plant plant, String type) {
    YamlMapping yaml =
        new YamlMapping().put(target.kind().key(), target.name(plant)).put("type", type);
    return name.equals(JobKeys.defaultName(cause, target.name(plant), type))
        ? yaml
        : yaml.put("name", name);
  }

  private static Node causes(Loop loop) {
    return lines(
        BasicEvent.of(loop).stream()
            .filter(event -> event.faults().get(0).cause() != null)
            .map(event -> cause(event, loop.plant())));
  }

  private static Node cause(BasicEvent event, Plant plant) {
    YamlMapping yaml = new YamlMapping().put("name", event.name());
    putOccurrence(yaml, event.faults().get(0));
    return yaml.put("faults", lines(event.faults().stream().map(each -> fault(each, plant))))
        .block();
  }

  private static void putOccurrence(YamlMapping yaml, Fault fault) {
    Rate rate = fault.rate();
    if (rate == null) {
      yaml.put("probability", fault.probability());
    } else {
      yaml.put("rate", rate.perHour());
      Optional.ofNullable(rate.ownExposure()).ifPresent(hours -> yaml.put("exposure", hours));
    }
    yaml.put(FaultField.TIME.key(), quantity(fault.field(FaultField.TIME), null));
  }

  private static Node sampling(Sampling sampling) {
    YamlMapping yaml = new YamlMapping().put("runs", plain(Long.toString(sampling.runs())));
    yaml.put("seed", plain(Long.toString(sampling.seed())));
    if (sampling.method() != Sampling.Method.RANDOM) {
      yaml.put("method", sampling.method().key());
    }
    Condition followed = sampling.followed();
    if (followed != null) {
      yaml.put("follow", new YamlMapping().put("holds", plain(followed.text())).block());
    }
    return yaml.block();
  }

  private static Node units(Map<String, String> units) {
    YamlMapping yaml = new YamlMapping();
    units.forEach(yaml::put);
    return yaml.block();
  }

  private static Node requirement(Requirement requirement) {
    YamlMapping yaml = new YamlMapping().put("name", requirement.name());
    yaml.put("holds", plain(requirement.condition()));
    Severity severity = requirement.severity();
    if (severity == null) {
      yaml.put("failure-probability", requirement.failureProbability());
    } else {
      yaml.put("severity", severity.key());
    }
    return yaml.put("confidence", requirement.confidence()).block();
  }

  private static Node perState(Plant plant, List<Expression> expressions) {
    return named(plant.states(), expressions, Expression.of(0), YamlMapping::expression);
  }

  static Node named(List<String> names, List<Expression> expressions) {
    return named(names, expressions, null, YamlMapping::expression);
  }

  /** Each value under its name, except those that equal {@code omitted}. */
  static <T> Node named(
      List<String> names, List<T> values, @Nullable T omitted, Function<T, Node> spelling) {
    YamlMapping yaml = new YamlMapping();
    for (int i = 0; i < names.size(); i++) {
      if (!values.get(i).equals(omitted)) {
        yaml.put(names.get(i), spelling.apply(values.get(i)));
      }
    }
    return yaml.block();
  }

  static Node matrix(ExpressionMatrix matrix) {
    return lines(matrix.rows().stream().map(entries -> row(entries, YamlMapping::entry)));
  }

  private static Node interval(double low, double high) {
    return row(List.of(low, high), YamlMapping::number);
  }
}
