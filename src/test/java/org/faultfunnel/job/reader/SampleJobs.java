package org.faultfunnel.job.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;

/** Small jobs for the reader's tests to vary. */
public final class SampleJobs {
  /** A cart with two drives: relative degree 2, and both errors start at 0. */
  public static final String CART =
      """
      format: 1
      duration: 10
      parameters:
        drag: {uniform: [0.5, 1.5]}
      model:
        states: [x, v]
        inputs: [left, right]
        outputs: [y]
        A: [[0, 1], [0, -drag]]
        B: [[0, 0], [1, 2]]
        C: [[1, 0]]
      initial-state: {x: 0}
      reference: {y: 1 - cos(t)}
      disturbance:
        v: sin(t)
      controller:
        weight: pseudoinverse
        funnels:
          - radius: 2
          - radius: 3
      limits: {left: 5}
      faults:
        - actuator: left
          type: saturation
          probability: 0.5
          time: {uniform: [0, 10]}
          level: 1
      sampling: {runs: 100}
      """;

  /** The mass on a car, whose output is a sum: entries of a disturbance can cancel in it. */
  static final String CAR =
      """
      duration: 10
      parameters:
        share: {uniform: [0.5, 1.5]}
      model:
        states: [car, car_speed, mass, mass_speed]
        inputs: [drive]
        outputs: [position]
        A: [[0, 1, 0, 0], [0, 0, 0.5, 0.25], [0, 0, 0, 1], [0, 0, -2.5, -1.25]]
        B: [[0], [0.25], [0], [-0.25]]
        C: [[1, 0, 1, 0]]
      reference: {position: 0}
      controller:
        funnels: [{radius: 1}, {radius: 1}, {radius: 1}]
      """;

  private SampleJobs() {}

  /** The cart with pairs of old and new text replaced; the old text must stand there once. */
  static String cart(String... replacements) {
    String yaml = CART;
    for (int i = 0; i < replacements.length; i += 2) {
      assertThat(yaml).containsOnlyOnce(replacements[i]);
      yaml = yaml.replace(replacements[i], replacements[i + 1]);
    }
    return yaml;
  }

  static Path reference(String name) {
    return Path.of("src/test/resources/reference", name, "job.yaml");
  }
}
