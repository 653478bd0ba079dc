package org.faultfunnel.model;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.text.Keyed;

/**
 * What turns the measured state into commands.
 *
 * <p>Each kind declares all that is asked of it, and code that differs by law goes through {@link
 * #match} or switches over {@link Kind}. So a new law does not compile until every part knows it.
 */
public sealed interface Law extends Serializable {
  /** The values of {@code controller.law}, with what must be known before the law is read. */
  enum Kind implements Keyed {
    FUNNEL,
    LINEAR,
    FORMULAS;

    /**
     * Whether it is designed on the nominal model's relative degree, and has as many funnels. If
     * not, it flies any model, and one funnel judges each group of outputs.
     */
    public boolean needsRelativeDegree() {
      return switch (this) {
        case FUNNEL -> true;
        case LINEAR, FORMULAS -> false;
      };
    }
  }

  Kind kind();

  /** Such as "a static linear law". */
  String inWords();

  /** Those that may depend on time. */
  Stream<Expression> expressions();

  /** The largest gain that a funnel gives it; 1 if the funnels only judge it. */
  double gainLimit();

  /** Whether results and histories hold a gain for each funnel. */
  default boolean hasGains() {
    return gainLimit() > 1;
  }

  /** Applies the function for this law's kind. */
  <T> T match(
      Function<OfFunnels, T> funnels, Function<Linear, T> linear, Function<OfFormulas, T> formulas);

  /** Berger's: each group of outputs demands −k_(r−1)·e_(r−1), and u = scale·K·(all demands). */
  record OfFunnels(Weight weight, double weightScale, double gainLimit) implements Law {

    public static final double DEFAULT_GAIN_LIMIT = 1e4;

    @Override
    public Kind kind() {
      return Kind.FUNNEL;
    }

    @Override
    public String inWords() {
      return "the funnel law";
    }

    @Override
    public Stream<Expression> expressions() {
      return Stream.empty();
    }

    @Override
    public <T> T match(
        Function<OfFunnels, T> funnels,
        Function<Linear, T> linear,
        Function<OfFormulas, T> formulas) {
      return funnels.apply(this);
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
    public Kind kind() {
      return Kind.LINEAR;
    }

    @Override
    public String inWords() {
      return order() == 0
          ? "a static linear law"
          : "a %s linear law of order %s"
              .formatted(isDiscrete ? "discrete" : "continuous", order());
    }

    @Override
    public double gainLimit() {
      return 1;
    }

    @Override
    public <T> T match(
        Function<OfFunnels, T> funnels,
        Function<Linear, T> linear,
        Function<OfFormulas, T> formulas) {
      return linear.apply(this);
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
    public Kind kind() {
      return Kind.FORMULAS;
    }

    @Override
    public String inWords() {
      return "a law of formulas";
    }

    @Override
    public double gainLimit() {
      return 1;
    }

    @Override
    public <T> T match(
        Function<OfFunnels, T> funnels,
        Function<Linear, T> linear,
        Function<OfFormulas, T> formulas) {
      return formulas.apply(this);
    }
  }
}
