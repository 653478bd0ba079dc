package org.faultfunnel.reference.loop;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.model.Law;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.flight.Computer;
import org.faultfunnel.reference.formula.Formula;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * The closed loop of one run. The plant's states come first in the integrated vector, and a
 * continuous law's last.
 */
public final class Dynamics implements OrdinaryDifferentialEquation {
  public final StateVector states = new StateVector();

  /** Of this run, in seconds. */
  public final double duration;

  private final Loop loop;
  private final PlantModel plant;
  private final ReferenceLaw law;
  private final int firstOfLaw;
  private final double[] trimInputs;
  private final Mixing mixing;
  private final ErrorCascade cascade;
  private final List<Actuator> actuators;
  private final List<Instrument> instruments;
  private final List<DrydenFilter> turbulence;
  private final @Nullable CommandQueue computer;
  private final List<Formula> disturbance;
  private final MonitorFormulas monitors;
  private boolean stopReached;
  private long evaluations;

  public Dynamics(LoopInstance instance, List<ActiveFault> faults, double duration) {
    this.duration = duration;
    loop = instance.loop();
    Plant model = loop.plant();
    plant = PlantModel.of(instance);
    trimInputs = instance.trimInputs();
    double[] initial = instance.initialState();
    double[] scales = StateScales.of(instance, plant, duration);
    SimpleMatrix b = plant.b();
    IntStream.range(0, initial.length).forEach(i -> states.add(initial[i], scales[i]));
    cascade = new ErrorCascade(instance, plant);
    actuators =
        IntStream.range(0, model.inputs().size())
            .mapToObj(
                i -> new Actuator(instance, i, faults, states, StateScales.ofInput(b, i, scales)))
            .toList();
    instruments =
        loop.sensedStates().stream().map(i -> new Instrument(instance, i, faults, states)).toList();
    turbulence =
        loop.flight().turbulence().stream()
            .map(each -> new DrydenFilter(instance, each, states))
            .toList();
    mixing = new Mixing(instance);
    Law written = loop.controller().law();
    law =
        written.match(
            funnels ->
                new ReferenceLaw.OfFunnels(
                    cascade, new ReferenceWeight(loop, funnels, actuators, mixing)),
            linear -> new MatrixLaw(instance, linear),
            formulas -> new WrittenLaw(instance, formulas));
    Computer given = loop.flight().computer();
    computer = given == null ? null : new CommandQueue(instance, given, law.initialState());
    disturbance =
        loop.disturbance().stream().map(f -> instance.formula(f, instance.signals())).toList();
    monitors = new MonitorFormulas(instance);
    firstOfLaw = states.size();
    if (computer == null) {
      double scale = Arrays.stream(scales).min().orElseThrow();
      Arrays.stream(law.initialState()).forEach(value -> states.add(value, scale));
    }
  }

  @Override
  public int getDimension() {
    return states.size();
  }

  @Override
  public double[] computeDerivatives(double t, double[] state) {
    evaluations++;
    double[] rates = new double[state.length];
    double[] commands;
    if (computer == null) {
      ReferenceLaw.Response response = respond(t, state);
      commands = response.commands();
      System.arraycopy(response.change(), 0, rates, firstOfLaw, response.change().length);
    } else {
      commands = computer.inEffect();
    }
    double[] delivered = signals(state, inputs(t, commands, state));
    double[] commanded = signals(state, commands);
    double[] own = plant.rates(t, delivered);
    for (int i = 0; i < own.length; i++) {
      rates[i] = own[i] + disturbance.get(i).value(t, commanded);
    }
    for (int i = 0; i < commands.length; i++) {
      actuators.get(i).move(t, commands[i], state, rates);
    }
    instruments.forEach(instrument -> instrument.move(state, rates));
    turbulence.forEach(filter -> filter.move(state, rates));
    return rates;
  }

  public long evaluations() {
    return evaluations;
  }

  /** All that act between ticks, for their {@link Landmarks}. The run need not reach this state. */
  public void evaluateFormulas(double t, double[] state) {
    cascade.at(t, ofPlant(state));
    if (!monitorNames().isEmpty()) {
      monitorsAt(t, state);
    }
    computeDerivatives(t, state);
  }

  public List<String> monitorNames() {
    return loop.flight().monitorNames();
  }

  public double[] monitorsAt(double t, double[] state) {
    return monitors.at(t, signals(state, inputs(t, commands(t, state), state)));
  }

  /**
   * What a run reports the greatest values of: each ρ_i, k_i, |u_i| and |δ_i|, each servo's |ṡ|,
   * and each monitor, first negated and then as it is. A computer keeps its own k_i and |u_i|.
   */
  public double[] observe(double t, double[] state) {
    ErrorCascade.Levels truth = cascade.at(t, ofPlant(state));
    ReferenceLaw.Response response = inEffect(t, state, truth);
    double[] commands = response.commands();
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
            truth.ratios(), response.gains(), commands, inputs, rates.build().toArray());
    Arrays.setAll(sizes, i -> Math.abs(sizes[i]));
    double[] watched = monitors.at(t, signals(state, inputs));
    return MathArrays.concatenate(sizes, MathArrays.scale(-1, watched), watched);
  }

  /** Whether an actuator was at its stop in any state that was {@link #observe observed}. */
  public boolean stopReached() {
    return stopReached;
  }

  /** The greatest k_i and |u_i| of the computer's ticks; empty under a continuous law. */
  public double[] peaksOfComputer() {
    return computer == null ? new double[0] : computer.peaks();
  }

  public @Nullable String failureOfLaw() {
    return law.failure();
  }

  /** The next time at which turbulence or the computer acts; infinite if there is none. */
  public double nextEvent() {
    double next = computer == null ? Double.POSITIVE_INFINITY : computer.nextEvent();
    return turbulence.stream().mapToDouble(DrydenFilter::nextEvent).reduce(next, Math::min);
  }

  /**
   * Does all that is due by the time {@code due}, in the order: locks, turbulence, tick, arrival.
   */
  public void act(double t, double due, double[] state) {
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
      computer.actIfDue(due, own -> respond(t, state, own));
    }
  }

  private double[] commands(double t, double[] state) {
    return computer == null ? respond(t, state).commands() : computer.inEffect();
  }

  /**
   * A computer keeps its own gains. Without sensors, the funnel law has the errors that are known
   * already.
   */
  private ReferenceLaw.Response inEffect(double t, double[] state, ErrorCascade.Levels truth) {
    if (computer != null) {
      return new ReferenceLaw.Response(
          new double[loop.controller().gainLevels()], computer.inEffect(), new double[0]);
    }
    return law instanceof ReferenceLaw.OfFunnels funnels && instruments.isEmpty()
        ? trimmed(funnels.from(t, truth))
        : respond(t, state);
  }

  /** For a continuous law. */
  private ReferenceLaw.Response respond(double t, double[] state) {
    return respond(t, state, Arrays.copyOfRange(state, firstOfLaw, state.length));
  }

  /** With the trim in its commands. */
  private ReferenceLaw.Response respond(double t, double[] state, double[] own) {
    double[] measured = ofPlant(state);
    instruments.forEach(instrument -> instrument.read(t, state, measured));
    return trimmed(law.at(t, measured, own));
  }

  private ReferenceLaw.Response trimmed(ReferenceLaw.Response response) {
    return new ReferenceLaw.Response(
        response.gains(), MathArrays.ebeAdd(response.commands(), trimInputs), response.change());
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
    return Arrays.copyOf(state, disturbance.size());
  }
}
