package org.faultfunnel.model;

import static org.faultfunnel.model.FaultField.AMPLITUDE;
import static org.faultfunnel.model.FaultField.FREQUENCY;
import static org.faultfunnel.model.FaultField.LEVEL;
import static org.faultfunnel.model.FaultField.OFFSET;
import static org.faultfunnel.model.FaultField.POSITION;
import static org.faultfunnel.model.FaultField.REMAINING;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.faultfunnel.expression.Node;
import org.faultfunnel.expression.Operation;
import org.faultfunnel.text.Keyed;

/**
 * The built-in faults, in the order in which they act within their stage. Each declares all that
 * the product knows of it: its stage, its share of L, its default sharpness, its words, its own
 * fields, and its equation.
 */
public enum FaultType implements Keyed {
  SATURATION(Stage.BEFORE_STOPS, Share.LOST, 100, "saturates at ±%s", LEVEL) {
    @Override
    public Node apply(Node signal, FaultTerms fault) {
      Node level = fault.field(LEVEL);
      return fault.replace(signal, signal.min(level).max(level.negated()));
    }
  },
  BIAS(Stage.BEFORE_STOPS, Share.KEPT, 20, "gets a bias of %s", OFFSET) {
    @Override
    public Node apply(Node signal, FaultTerms fault) {
      return fault.add(signal, fault.field(OFFSET));
    }
  },
  OSCILLATION(
      Stage.BEFORE_STOPS, Share.KEPT, 20, "oscillates by %s at %s Hz", AMPLITUDE, FREQUENCY) {
    @Override
    public Node apply(Node signal, FaultTerms fault) {
      Node angle = fault.field(FREQUENCY).times(2 * Math.PI).times(fault.elapsed());
      return fault.add(signal, fault.field(AMPLITUDE).times(angle.apply(Operation.SIN)));
    }
  },
  STUCK(Stage.BEFORE_STOPS, Share.LOST, 20, "sticks at %s", POSITION) {
    @Override
    public Node apply(Node signal, FaultTerms fault) {
      return fault.replace(signal, fault.field(POSITION));
    }
  },
  SLOWDOWN(Stage.SERVO_RATE, Share.KEPT, 1, "slows to %s of its speed", REMAINING) {
    @Override
    public Node apply(Node signal, FaultTerms fault) {
      return signal.times(fault.remainder());
    }
  },
  LOCK(Stage.BEFORE_STOPS, Share.LOST, Double.POSITIVE_INFINITY, "locks where it stands") {
    @Override
    public Node apply(Node signal, FaultTerms fault) {
      return fault.freeze(signal);
    }
  },
  DECAY(Stage.AFTER_STOPS, Share.REDUCED, 1, "decays to %s of its effect", REMAINING) {
    @Override
    public Node apply(Node signal, FaultTerms fault) {
      return signal.times(fault.share());
    }
  },
  LOSS(Stage.AFTER_STOPS, Share.LOST, 20, "is lost") {
    @Override
    public Node apply(Node signal, FaultTerms fault) {
      return signal.times(fault.share());
    }
  };

  /** Where a fault acts on the way from command to delivered input. */
  public enum Stage {
    BEFORE_STOPS,
    /** On the rate that a servo is asked for. Such a fault needs a servo, and must be a factor. */
    SERVO_RATE,
    /** Such a fault must be a factor on the signal. */
    AFTER_STOPS
  }

  /**
   * What a fault leaves of its actuator's entry in the paper's L. Whatever it adds belongs to f.
   */
  public enum Share {
    KEPT,
    /** To the fault's {@code remaining}. */
    REDUCED,
    LOST
  }

  private final Stage stage;
  private final Share share;
  private final double defaultSharpness;
  private final String words;

  @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
  private final List<FaultField> ownFields;

  FaultType(
      Stage stage, Share share, double defaultSharpness, String words, FaultField... ownFields) {
    this.stage = stage;
    this.share = share;
    this.defaultSharpness = defaultSharpness;
    this.words = words;
    this.ownFields = List.of(ownFields);
  }

  /** The signal after this fault. */
  public abstract Node apply(Node signal, FaultTerms fault);

  public Stage stage() {
    return stage;
  }

  public Share share() {
    return share;
  }

  /** In 1/s. */
  public double defaultSharpness() {
    return defaultSharpness;
  }

  /** Whether it sets in at an instant, and so has no sharpness. */
  public boolean isJump() {
    return Double.isInfinite(defaultSharpness);
  }

  /** Time first, and sharpness last. */
  public List<FaultField> fields() {
    List<FaultField> fields = new ArrayList<>(List.of(FaultField.TIME));
    fields.addAll(ownFields);
    if (!isJump()) {
      fields.add(FaultField.SHARPNESS);
    }
    return fields;
  }

  /** What happens to the actuator, such as "sticks at 0.1", given each field as text. */
  public String describe(Function<FaultField, String> values) {
    return words.formatted(ownFields.stream().map(values).toArray());
  }
}
