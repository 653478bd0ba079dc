package org.faultfunnel.reference.loop;

import java.util.List;
import java.util.Optional;
import org.faultfunnel.model.FaultTarget;
import org.faultfunnel.model.flight.Sensor;
import org.jspecify.annotations.Nullable;

/** The sensor of one state, in one run. */
final class Instrument {
  final FaultChain faults;
  private final int state;

  /** The place of the lagged value; that of the state itself if there is no lag. */
  private final int lagged;

  private final double lag;
  private final double bias;
  private final double noise;
  private final @Nullable NormalStream stream;

  Instrument(LoopInstance instance, int state, List<ActiveFault> active, StateVector states) {
    this.state = state;
    faults = new FaultChain(instance, FaultTarget.sensor(state), active);
    Optional<Sensor> sensor = instance.loop().flight().sensor(state);
    Optional<Double> givenLag = sensor.map(Sensor::lag).map(instance::constant);
    Optional<Double> givenNoise = sensor.map(Sensor::noise).map(instance::constant);
    lag = givenLag.orElse(0.0);
    lagged =
        givenLag.isPresent() ? states.add(states.initial()[state], states.scales()[state]) : state;
    bias = sensor.map(Sensor::bias).map(instance::constant).orElse(0.0);
    noise = givenNoise.orElse(0.0);
    stream =
        givenNoise.isPresent()
            ? new NormalStream(instance, instance.loop().plant().states().get(state))
            : null;
  }

  /** What reaches its faults. */
  double signal(double[] all) {
    return all[lagged] + bias;
  }

  /** Puts the reading in the state's place. Each reading takes the next number of the noise. */
  void read(double t, double[] all, double[] measured) {
    measured[state] =
        faults.late(t, faults.early(t, signal(all)), 0)
            + (stream == null ? 0 : noise * stream.next());
  }

  void move(double[] all, double[] rates) {
    if (lagged != state) {
      rates[lagged] = (all[state] - all[lagged]) / lag;
    }
  }
}
