package org.faultfunnel.reference;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.Scenario;
import org.faultfunnel.model.flight.Computer;
import org.faultfunnel.result.RunResult;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * The closed loop of one run: ẋ = A x + B δ + f, with u = −k_(r−1) K e_(r−1) at the measured state.
 * The plant's states come first in the integrated vector.
 */
final class Dynamics implements OrdinaryDifferentialEquation {
  /** What the law computes: each level's gain, and each input's command. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Commands(double[] gains, double[] values) {}

  final StateVector states = new StateVector();
  private final Loop loop;
  private final DMatrixRMaj plant;
  private final ReferenceWeight weight;
  private final Mixing mixing;
  private final ErrorCascade cascade;
  private final List<Actuator> actuators;
  private final List<Instrument> instruments;
  private final List<DrydenFilter> turbulence;
  private final @Nullable CommandQueue computer;
  private final List<Formula> disturbance;
  private final MonitorFormulas monitors;
  private boolean stopReached;

  Dynamics(LoopInstance instance, List<ActiveFault> faults) {
    loop = instance.loop();
    Plant model = loop.plant();
    plant = instance.matrix(model.a()).concatColumns(instance.matrix(model.b())).getDDRM();
    double[] initial = instance.initialState();
    double[] scales = StateScales.of(instance);
    IntStream.range(0, initial.length).forEach(i -> states.add(initial[i], scales[i]));
    cascade = new ErrorCascade(instance);
    actuators =
        IntStream.range(0, model.inputs().size())
            .mapToObj(
                i ->
                    new Actuator(
                        instance, i, faults, states, StateScales.ofInput(instance, i, scales)))
            .toList();
    instruments =
        loop.sensedStates().stream().map(i -> new Instrument(instance, i, faults, states)).toList();
    turbulence =
        loop.flight().turbulence().stream()
            .map(each -> new DrydenFilter(instance, each, states))
            .toList();
    Computer given = loop.flight().computer();
    computer = given == null ? null : new CommandQueue(instance, given);
    mixing = new Mixing(instance);
    weight = new ReferenceWeight(loop, actuators, mixing);
    List<String> signals =
        Stream.of(model.states(), model.inputs(), loop.flight().turbulenceNames())
            .flatMap(List::stream)
            .toList();
    disturbance = loop.disturbance().stream().map(f -> instance.formula(f, signals)).toList();
    monitors = new MonitorFormulas(instance, signals, states);
  }

  @Override
  public int getDimension() {
    return states.size();
  }

  @Override
  public double[] computeDerivatives(double t, double[] state) {
    double[] commands = commands(t, state);
    double[] inputs = inputs(t, commands, state);
    double[] rates =
        Arrays.copyOf(times(plant, MathArrays.concatenate(ofPlant(state), inputs)), state.length);
    double[] signals = signals(state, commands);
    DerivativeStructure time = Formula.PLAIN.constant(t);
    for (int i = 0; i < disturbance.size(); i++) {
      rates[i] += disturbance.get(i).at(time, signals).getValue();
    }
    for (int i = 0; i < commands.length; i++) {
      actuators.get(i).move(t, commands[i], state, rates);
    }
    instruments.forEach(instrument -> instrument.move(state, rates));
    turbulence.forEach(filter -> filter.move(state, rates));
    if (!monitors.isEmpty()) {
      monitors.move(monitors.at(t, signals(state, inputs)), rates);
    }
    return rates;
  }

  /**
   * What a run reports the greatest values of: each ρ_i, k_i, |u_i| and |δ_i|, each servo's |ṡ|,
   * and each monitor, first negated and then as it is. A computer keeps its own k_i and |u_i|.
   */
  double[] observe(double t, double[] state) {
    ErrorCascade.Levels truth = cascade.at(t, ofPlant(state));
    Commands law =
        computer != null
            ? new Commands(new double[truth.gains().length], computer.inEffect())
            : instruments.isEmpty() ? law(t, truth) : law(t, state);
    double[] commands = law.values();
    DoubleStream.Builder rates = DoubleStream.builder();
    for (int i = 0; i < commands.length; i++) {
      Actuator actuator = actuators.get(i);
      stopReached |= actuator.isAtStop(t, commands[i], state);
      if (actuator.hasServo()) {
        rates.add(actuator.rate(t, commands[i], state));
      }
    }
    double[] inputs = inputs(t, commands, state);
    double[] sizes =
        MathArrays.concatenate(
            truth.ratios(), law.gains(), commands, inputs, rates.build().toArray());
    Arrays.setAll(sizes, i -> Math.abs(sizes[i]));
    double[] watched = monitors.at(t, signals(state, inputs));
    return MathArrays.concatenate(sizes, MathArrays.scale(-1, watched), watched);
  }

  /** From the greatest values of all that was {@link #observe observed}, and the last state. */
  RunResult result(Scenario scenario, @Nullable String reason, RunMonitor run) {
    int degree = loop.controller().relativeDegree();
    int monitored = loop.flight().monitors().size();
    double[] greatest = run.peaks();
    if (computer != null) {
      System.arraycopy(computer.peaks(), 0, greatest, degree, degree + actuators.size());
    }
    DoubleBuffer peaks = DoubleBuffer.wrap(greatest);
    IntFunction<double[]> next = count -> DoubleStream.generate(peaks::get).limit(count).toArray();
    return new RunResult(
        scenario,
        reason,
        Arrays.stream(next.apply(degree)).map(ratio -> 1 - ratio).toArray(),
        run.violationTime(),
        next.apply(degree),
        next.apply(actuators.size()),
        next.apply(actuators.size()),
        next.apply(loop.flight().servos().size()),
        new RunResult.Monitored(
            MathArrays.scale(-1, next.apply(monitored)),
            next.apply(monitored),
            monitors.rootMeanSquares(run.state(), loop.duration())),
        ofPlant(run.state()),
        stopReached,
        run.steps());
  }

  boolean weightHasCeased() {
    return weight.hasCeased();
  }

  /** The next time at which turbulence or the computer acts; infinite if there is none. */
  double nextEvent() {
    double next = computer == null ? Double.POSITIVE_INFINITY : computer.nextEvent();
    return turbulence.stream().mapToDouble(DrydenFilter::nextEvent).reduce(next, Math::min);
  }

  /**
   * Does all that is due by the time {@code due}, in the order: locks, turbulence, tick, arrival.
   */
  void act(double t, double due, double[] state) {
    if (actuators.stream().anyMatch(actuator -> actuator.faults.isLockDue(due))) {
      // A lock keeps the position from just before K jumps.
      double[] commands = commands(t, state);
      for (int i = 0; i < commands.length; i++) {
        if (actuators.get(i).faults.isLockDue(due)) {
          actuators.get(i).faults.lock(t, commands[i]);
        }
      }
    }
    for (Instrument instrument : instruments) {
      if (instrument.faults.isLockDue(due)) {
        instrument.faults.lock(t, instrument.signal(state));
      }
    }
    turbulence.forEach(filter -> filter.renewIfDue(due));
    if (computer != null) {
      computer.actIfDue(due, () -> law(t, state));
    }
  }

  private double[] commands(double t, double[] state) {
    return computer == null ? law(t, state).values() : computer.inEffect();
  }

  private Commands law(double t, double[] state) {
    double[] measured = ofPlant(state);
    instruments.forEach(instrument -> instrument.read(t, state, measured));
    return law(t, cascade.at(t, measured));
  }

  private Commands law(double t, ErrorCascade.Levels levels) {
    return new Commands(levels.gains(), times(weight.at(t), levels.feedback()));
  }

  private double[] inputs(double t, double[] commands, double[] state) {
    double[] inputs = new double[commands.length];
    Arrays.setAll(inputs, i -> actuators.get(i).deliver(t, commands[i], state));
    return mixing.apply(t, inputs);
  }

  /** What expressions read: the plant's states, these values of the inputs, and the turbulence. */
  private double[] signals(double[] state, double[] inputs) {
    double[] winds = new double[turbulence.size()];
    Arrays.setAll(winds, i -> turbulence.get(i).value(state));
    return MathArrays.concatenate(ofPlant(state), inputs, winds);
  }

  private double[] ofPlant(double[] state) {
    return Arrays.copyOf(state, plant.getNumRows());
  }

  private static double[] times(DMatrixRMaj matrix, double[] vector) {
    DMatrixRMaj product = new DMatrixRMaj(matrix.getNumRows(), 1);
    return CommonOps_DDRM.mult(matrix, DMatrixRMaj.wrap(vector.length, 1, vector), product).data;
  }
}
