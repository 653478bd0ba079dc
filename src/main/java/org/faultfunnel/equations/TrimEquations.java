package org.faultfunnel.equations;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.faultfunnel.expression.Derivatives;
import org.faultfunnel.expression.Evaluation;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Lowering;
import org.faultfunnel.expression.Node;
import org.faultfunnel.expression.Slopes;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.Trim;
import org.faultfunnel.text.Figures;
import org.jspecify.annotations.Nullable;

/**
 * Finds the unknowns at which the steady states rest: at t = 0, with no turbulence, fault or
 * disturbance. Threads may share it.
 */
public final class TrimEquations {
  private static final int MOST_ITERATIONS = 60;
  private static final int MOST_HALVINGS = 30;

  /** A Newton step this short, beside 1 + |unknown|, is the last. */
  private static final double CONVERGED = 1e-10;

  /** Trims closer than this, beside 1 + |unknown|, are the same. */
  private static final double SAME = 1e-7;

  /** The graph gives the slope of √x at 0 as about 1e150, which would make any step look short. */
  private static final double STEEPEST = 1e100;

  /**
   * One run's trim.
   *
   * @param unknowns NaN if there is no trim
   * @param inputs the trim of each input
   * @param failure why there is no trim; null if there is one
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Trimmed(double[] unknowns, double[] inputs, @Nullable String failure) {
    /** Why a run cannot start from it; null if it can. */
    public @Nullable String obstacle(Loop loop) {
      if (failure != null) {
        return "has no trim: " + failure;
      }
      for (int i = 0; i < inputs.length; i++) {
        if (!loop.stops().get(i).allow(inputs[i])) {
          return "has no trim within the stops: %s would have to be %s"
              .formatted(loop.plant().inputs().get(i), Figures.precise(inputs[i]));
        }
      }
      return null;
    }
  }

  private final Plant plant;
  private final Trim trim;
  private final int size;
  private final int parameters;
  private final Map<Node, Integer> places = new HashMap<>();
  private final Evaluation residuals;
  private final Evaluation jacobian;
  private final Evaluation inputs;
  private final List<Node> steady;
  private final List<Node> unknowns;
  private final double[] nominal;

  /** Null if the equations are linear in the unknowns, and so have only one solution. */
  private final @Nullable TrimBranch branch;

  public TrimEquations(
      Plant plant,
      List<Parameter> parameters,
      Trim trim,
      List<Expression> initialState,
      List<String> turbulence) {
    this.plant = plant;
    this.trim = trim;
    this.parameters = parameters.size();
    size = trim.unknowns().size();
    Graph graph = new Graph();
    Lowering lowering = new Lowering(graph.constant(0));
    Map<String, Node> constants = new LinkedHashMap<>();
    Stream.concat(parameters.stream().map(Parameter::name), trim.names().stream())
        .forEach(name -> constants.put(name, graph.variable()));
    constants.values().forEach(variable -> places.put(variable, places.size()));
    List<Node> state = initialState.stream().map(each -> lowering.lower(each, constants)).toList();
    List<Node> trimmed =
        trim.inputs().stream().map(each -> lowering.lower(each, constants)).toList();
    List<Node> rates =
        new PlantTerms(plant, lowering, constants, state)
            .rates(trimmed, PlantTerms.calm(turbulence, graph));
    steady = trim.steady().stream().map(rates::get).toList();
    unknowns = constants.values().stream().skip(parameters.size()).toList();
    residuals = new Evaluation(steady);
    List<Node> slopes =
        Derivatives.jacobian(steady, unknowns).stream().flatMap(List::stream).toList();
    jacobian = new Evaluation(slopes);
    inputs = new Evaluation(trimmed);
    nominal =
        Stream.concat(parameters.stream(), trim.unknowns().stream().map(Trim.Unknown::asParameter))
            .mapToDouble(Parameter::nominal)
            .toArray();
    branch =
        Collections.disjoint(Graph.reach(slopes, node -> false), unknowns)
            ? null
            : new TrimBranch(new NearPoint(), this.parameters, nominal);
  }

  /** For a loop whose trim {@link Trim#isGiven is given}. */
  public static TrimEquations of(Loop loop) {
    return new TrimEquations(
        loop.plant(),
        loop.parameters(),
        loop.trim(),
        loop.initialState(),
        loop.flight().turbulenceNames());
  }

  /**
   * The nominal parameters get the trim that Newton's method finds from the job's guesses, and
   * others the one that connects with it. They stand first in a scenario, so its values serve.
   */
  public Trimmed solve(double[] scenario) {
    double[] values = Arrays.copyOf(scenario, parameters + size);
    System.arraycopy(
        trim.unknowns().stream().mapToDouble(Trim.Unknown::guess).toArray(),
        0,
        values,
        parameters,
        size);
    String failure = size == 0 ? null : iterate(values, MOST_ITERATIONS, MOST_HALVINGS);
    if (branch != null && !Arrays.equals(values, 0, parameters, nominal, 0, parameters)) {
      TrimBranch.Reached reached = branch.follow(values);
      if (reached.share() < 1) {
        failure =
            Objects.requireNonNullElse(failure, "those found do not connect with the nominal one")
                + ending(reached);
      } else if (failure != null || branch.distance(values, reached.point()) > SAME) {
        // Where the search from the guesses was right, its bits stay, as stored rows have them.
        values = reached.point();
        failure = null;
      }
    }
    if (failure != null) {
      Arrays.fill(values, parameters, values.length, Double.NaN);
    }
    return new Trimmed(
        Arrays.copyOfRange(values, parameters, values.length), at(inputs, values), failure);
  }

  /** Moves the unknowns among these values to the trim, or tells why it cannot. */
  private @Nullable String iterate(double[] values, int iterations, int mostHalvings) {
    double[] residual = at(residuals, values);
    for (int iteration = 0; iteration < iterations; iteration++) {
      DMatrixRMaj slopes = slopes(values);
      if (!Arrays.stream(residual).allMatch(Double::isFinite)
          || !Arrays.stream(slopes.data).allMatch(slope -> Math.abs(slope) < STEEPEST)) {
        return "a steady state's derivative has no finite value or slope at " + inWords(values);
      }
      LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(size);
      solver.setA(slopes.copy());
      double[] step = solved(solver, residual);
      double length = length(step, values);
      if (!Double.isFinite(length)) {
        return whySingular(slopes) + " at " + inWords(values);
      }
      if (length < CONVERGED) {
        System.arraycopy(moved(values, step, 1), 0, values, 0, values.length);
        return null;
      }
      // A step is halved until the next one would be shorter, which no choice of units changes.
      double share = 1;
      double[] trial = moved(values, step, share);
      double[] next = at(residuals, trial);
      for (int halvings = 0; !(length(solved(solver, next), values) < length); halvings++) {
        if (halvings == mostHalvings) {
          return stuck(residual, values);
        }
        share /= 2;
        trial = moved(values, step, share);
        next = at(residuals, trial);
      }
      System.arraycopy(trial, 0, values, 0, values.length);
      residual = next;
    }
    return stuck(residual, values);
  }

  /** A tie at a corner can make a slope vanish that both of its sides have. */
  private DMatrixRMaj slopes(double[] values) {
    DMatrixRMaj slopes = DMatrixRMaj.wrap(size, size, at(jacobian, values));
    return branch == null || CommonOps_DDRM.det(slopes) != 0
        ? slopes
        : new DMatrixRMaj(Slopes.of(steady, unknowns, unknowns, point(values)).matrix());
  }

  private String ending(TrimBranch.Reached reached) {
    return "; the nominal trim can be followed for %s %% of the way to these parameters, to %s"
        .formatted((int) (100 * reached.share()), inWords(reached.point()));
  }

  private double[] solved(LinearSolverDense<DMatrixRMaj> solver, double[] residual) {
    DMatrixRMaj step = new DMatrixRMaj(size, 1);
    solver.solve(new DMatrixRMaj(residual), step);
    return step.data;
  }

  private double length(double[] step, double[] values) {
    double length = 0;
    for (int i = 0; i < size; i++) {
      length = Math.max(length, Math.abs(step[i]) / (1 + Math.abs(values[parameters + i])));
    }
    return length;
  }

  private double[] moved(double[] values, double[] step, double share) {
    double[] moved = values.clone();
    IntStream.range(0, size).forEach(i -> moved[parameters + i] -= share * step[i]);
    return moved;
  }

  private String whySingular(DMatrixRMaj slopes) {
    for (int i = 0; i < size; i++) {
      int index = i;
      if (IntStream.range(0, size).allMatch(row -> slopes.get(row, index) == 0)) {
        return "the unknown '%s' changes no steady state's derivative"
            .formatted(trim.names().get(i));
      }
      if (IntStream.range(0, size).allMatch(column -> slopes.get(index, column) == 0)) {
        return "no unknown changes the derivative of " + steadyState(i);
      }
    }
    return "the unknowns do not change the steady states' derivatives independently";
  }

  private String stuck(double[] residual, double[] values) {
    int worst =
        IntStream.range(0, size)
            .boxed()
            .max(Comparator.comparingDouble(i -> Math.abs(residual[i])))
            .orElseThrow();
    return "the search did not converge; the derivative of %s is still %s at %s"
        .formatted(steadyState(worst), Figures.precise(residual[worst]), inWords(values));
  }

  private String steadyState(int index) {
    return plant.states().get(trim.steady().get(index));
  }

  private String inWords(double[] values) {
    return IntStream.range(0, size)
        .mapToObj(i -> trim.names().get(i) + " = " + Figures.precise(values[parameters + i]))
        .collect(Collectors.joining(", "));
  }

  private double[] at(Evaluation evaluation, double[] values) {
    return evaluation.at(point(values));
  }

  private ToDoubleFunction<Node> point(double[] values) {
    return variable -> values[Objects.requireNonNull(places.get(variable))];
  }

  private final class NearPoint implements TrimBranch.Local {
    private static final int FEW_ITERATIONS = 8;
    private static final int FEW_HALVINGS = 4;

    @Override
    public boolean settle(double[] point) {
      return iterate(point, FEW_ITERATIONS, FEW_HALVINGS) == null;
    }

    @Override
    public double orientation(double[] point) {
      return Math.signum(CommonOps_DDRM.det(slopes(point)));
    }

    @Override
    public double miss(double[] point) {
      LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(size);
      solver.setA(slopes(point));
      return length(solved(solver, at(residuals, point)), point);
    }
  }
}
