package org.faultfunnel.analysis.distribution;

import static org.faultfunnel.analysis.distribution.ActuatorLimit.REACHED_SHARE;
import static org.faultfunnel.statistics.Estimate.EACH_SIDE_OF_95_PERCENT;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.analysis.Measure;
import org.faultfunnel.analysis.Merging;
import org.faultfunnel.analysis.Rows;
import org.faultfunnel.analysis.Scan;
import org.faultfunnel.analysis.SharedPasses;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.FaultTarget;
import org.faultfunnel.model.FaultType.Stage;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Stops;
import org.faultfunnel.model.flight.Servo;
import org.faultfunnel.result.ColumnFamily;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.statistics.Count;
import org.faultfunnel.statistics.Estimator;

/** Finds each {@link ActuatorLimit} from the stored peaks, which do not settle every run. */
public final class LimitScan implements Scan<LimitScan> {
  private enum Answer {
    REACHED,
    NOT_REACHED,
    UNKNOWN
  }

  private sealed interface Limit extends Serializable {
    int input();

    ActuatorLimit.Kind kind();

    Stream<String> columns();

    /** From a row to what it shows, as far as its run got. */
    IntFunction<Answer> answers(Rows rows);
  }

  /**
   * The peak is a size, so it does not tell on which side it lay. And it is taken of what is
   * delivered, after the faults that act behind the stops.
   *
   * @param touched the column that tells whether any actuator was at a stop
   * @param lateFaults the time columns of those faults
   * @param isTrimmed whether they also take away a trim, and so may raise the peak
   * @param isObscured whether mixing or a custom fault changes the peak in every run
   */
  private record Stop(
      int input,
      Stops stops,
      String peak,
      String touched,
      List<String> lateFaults,
      boolean isTrimmed,
      boolean isObscured)
      implements Limit {
    @Override
    public ActuatorLimit.Kind kind() {
      return ActuatorLimit.Kind.STOP;
    }

    @Override
    public Stream<String> columns() {
      return Stream.concat(Stream.of(peak, touched), lateFaults.stream());
    }

    @Override
    public IntFunction<Answer> answers(Rows rows) {
      double nearer = Math.min(Math.abs(stops.low()), Math.abs(stops.high()));
      double farther = Math.max(Math.abs(stops.low()), Math.abs(stops.high()));
      double[] peaks = rows.numbers(peak);
      double[] anyTouched = rows.numbers(touched);
      IntPredicate hasLateFault = anyOccurs(lateFaults, rows);
      return row -> {
        if (anyTouched[row] == 0) {
          return Answer.NOT_REACHED;
        }
        if (isObscured || (isTrimmed && hasLateFault.test(row))) {
          return Answer.UNKNOWN;
        }
        if (peaks[row] >= REACHED_SHARE * farther) {
          return Answer.REACHED;
        }
        boolean staysClear = peaks[row] < REACHED_SHARE * nearer && !hasLateFault.test(row);
        return staysClear ? Answer.NOT_REACHED : Answer.UNKNOWN;
      };
    }
  }

  /**
   * A slowed servo may run against a lower limit, which its peak does not show.
   *
   * @param slowdowns the time columns of those faults
   * @param isSecondOrder whether its speed lags the demand that is limited, and so may stay below
   *     the limit
   */
  private record Rate(
      int input, Measure limit, String peak, List<String> slowdowns, boolean isSecondOrder)
      implements Limit {
    @Override
    public ActuatorLimit.Kind kind() {
      return ActuatorLimit.Kind.RATE;
    }

    @Override
    public Stream<String> columns() {
      return Stream.of(List.of(peak), limit.columns(), slowdowns).flatMap(names -> names.stream());
    }

    @Override
    public IntFunction<Answer> answers(Rows rows) {
      double[] peaks = rows.numbers(peak);
      double[] limits = limit.over(rows);
      IntPredicate isSlowed = anyOccurs(slowdowns, rows);
      return row -> {
        if (peaks[row] >= REACHED_SHARE * limits[row]) {
          return Answer.REACHED;
        }
        return isSecondOrder || isSlowed.test(row) ? Answer.UNKNOWN : Answer.NOT_REACHED;
      };
    }
  }

  private final List<Limit> limits;
  private final Estimator estimator;
  private final List<Count> reached;
  private final List<Count> unknown;

  private LimitScan(List<Limit> limits, Estimator estimator) {
    this.limits = limits;
    this.estimator = estimator;
    reached = Stream.generate(Count::new).limit(limits.size()).toList();
    unknown = Stream.generate(Count::new).limit(limits.size()).toList();
  }

  public static Supplier<List<ActuatorLimit>> of(SharedPasses passes) {
    List<Limit> limits = limits(passes.runs().job().loop(), passes.runs().columns());
    Estimator estimator = passes.runs().estimator();
    Supplier<LimitScan> scan = passes.first(() -> new LimitScan(limits, estimator));
    return () -> IntStream.range(0, limits.size()).mapToObj(scan.get()::finding).toList();
  }

  private static List<Limit> limits(Loop loop, List<String> stored) {
    ResultSchema schema = ResultSchema.of(loop);
    Map<String, Expression> trimColumns = new HashMap<>();
    for (int i = 0; i < loop.trim().names().size(); i++) {
      String column = schema.namesOf(ColumnFamily.TRIM).get(i);
      trimColumns.put(loop.trim().names().get(i), new Expression.Name(column));
    }
    List<Limit> limits = new ArrayList<>();
    for (int input = 0; input < loop.plant().inputs().size(); input++) {
      String name = loop.plant().inputs().get(input);
      FaultTarget actuator = FaultTarget.actuator(input);
      if (!loop.stops().get(input).equals(Stops.NONE)) {
        limits.add(
            new Stop(
                input,
                loop.stops().get(input),
                ResultColumns.inputPeak(name),
                schema.namesOf(ColumnFamily.STOP_REACHED).get(0),
                faultTimes(loop, actuator, Stage.AFTER_STOPS),
                !loop.plant().inputTrim().get(input).equals(Expression.of(0)),
                loop.mixing() != null
                    || loop.customFaults().stream().anyMatch(f -> f.target().equals(actuator))));
      }
      Expression rateLimit = loop.flight().servo(input).map(Servo::rateLimit).orElse(null);
      if (rateLimit != null) {
        limits.add(
            new Rate(
                input,
                new Measure(rateLimit.substituted(trimColumns), loop, stored),
                schema.namesOf(ColumnFamily.RATE_PEAK).get(loop.servoInputs().indexOf(name)),
                faultTimes(loop, actuator, Stage.SERVO_RATE),
                loop.flight().servo(input).orElseThrow().response() instanceof Servo.SecondOrder));
      }
    }
    return limits;
  }

  private static List<String> faultTimes(Loop loop, FaultTarget actuator, Stage stage) {
    return loop.faults().stream()
        .filter(fault -> fault.target().equals(actuator) && fault.type().stage() == stage)
        .map(fault -> fault.column(FaultField.TIME))
        .toList();
  }

  private static IntPredicate anyOccurs(List<String> faultTimes, Rows rows) {
    return faultTimes.stream()
        .map(rows::numbers)
        .<IntPredicate>map(times -> row -> !Double.isNaN(times[row]))
        .reduce(row -> false, IntPredicate::or);
  }

  @Override
  public Set<String> columns() {
    Set<String> wanted = new HashSet<>(List.of(ResultColumns.RUN, ResultColumns.REASON));
    limits.stream().flatMap(Limit::columns).forEach(wanted::add);
    return wanted;
  }

  @Override
  public void add(Rows rows) {
    long[] runs = rows.integers(ResultColumns.RUN);
    String[] whyUnfinished = rows.texts(ResultColumns.REASON);
    for (int i = 0; i < limits.size(); i++) {
      IntFunction<Answer> answers = limits.get(i).answers(rows);
      for (int row = 0; row < rows.size(); row++) {
        Answer answer = answers.apply(row);
        if (answer == Answer.REACHED) {
          reached.get(i).add(estimator.cell(runs[row]));
        } else if (answer == Answer.UNKNOWN || !whyUnfinished[row].isEmpty()) {
          unknown.get(i).add(estimator.cell(runs[row]));
        }
      }
    }
  }

  @Override
  public LimitScan merge(LimitScan other) {
    Merging.each(reached, other.reached, Count::merge);
    Merging.each(unknown, other.unknown, Count::merge);
    return this;
  }

  private ActuatorLimit finding(int i) {
    Count possible = new Count().merge(reached.get(i)).merge(unknown.get(i));
    return new ActuatorLimit(
        limits.get(i).input(),
        limits.get(i).kind(),
        reached.get(i).runs(),
        unknown.get(i).runs(),
        estimator.probability(reached.get(i), EACH_SIDE_OF_95_PERCENT),
        estimator.probability(possible, EACH_SIDE_OF_95_PERCENT));
  }
}
