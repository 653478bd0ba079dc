package org.faultfunnel.model;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;

/** What turns the measured state into commands. */
public sealed interface Law extends Serializable {
  /** Its value of {@code controller.law}. */
  String key();

  /** Those that may depend on time. */
  default Stream<Expression> expressions() {
    return Stream.empty();
  }

  /** Berger's: each group of outputs demands −k_(r−1)·e_(r−1), and u = scale·K·(all demands). */
  record OfFunnels(Weight weight, double weightScale, double gainLimit) implements Law {
    public static final String KEY = "funnel";
    public static final double DEFAULT_GAIN_LIMIT = 1e4;

    @Override
    public String key() {
      return KEY;
    }
  }

  /**
   * u = C z + D m and ż = A z + B m, from z = 0. The matrices hold numbers, and A has no rows for a
   * static gain.
   *
   * @param measures m, as expressions of time, parameters, measured states and references
   * @param isDiscrete whether A z + B m is z at the next tick instead
   */
  record Linear(
      List<Expression> measures,
      ExpressionMatrix a,
      ExpressionMatrix b,
      ExpressionMatrix c,
      ExpressionMatrix d,
      boolean isDiscrete)
      implements Law {
    public static final String KEY = "linear";

    public Linear {
      measures = List.copyOf(measures);
    }

    @Override
    public Stream<Expression> expressions() {
      return measures.stream();
    }

    /** The number of its states. */
    public int order() {
      return a.rows().size();
    }

    @Override
    public String key() {
      return KEY;
    }
  }

  /**
   * Expressions of time, parameters, measured states, references, its own states and its
   * definitions.
   *
   * @param commands one for each input
   */
  record OfFormulas(List<Definition> definitions, List<State> states, List<Expression> commands)
      implements Law {
    public static final String KEY = "formulas";

    /** The initial value is an expression of parameters. */
    public record State(String name, Expression initial, Expression derivative)
        implements Serializable {}

    public OfFormulas {
      definitions = List.copyOf(definitions);
      states = List.copyOf(states);
      commands = List.copyOf(commands);
    }

    @Override
    public Stream<Expression> expressions() {
      return Stream.of(
              definitions.stream().map(Definition::expression),
              states.stream().map(State::derivative),
              commands.stream())
          .flatMap(part -> part);
    }

    @Override
    public String key() {
      return KEY;
    }
  }
}
