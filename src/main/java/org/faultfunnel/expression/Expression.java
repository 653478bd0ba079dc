package org.faultfunnel.expression;

import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** The syntax tree of an expression from a job file. {@code pi} is parsed to a constant. */
public sealed interface Expression extends Serializable {
  /** The name of time, in seconds. */
  String TIME = "t";

  /** The value, given the value of each of {@link #names()}. */
  double evaluate(ToDoubleFunction<String> values);

  /** The names that the value depends on; {@code step} and {@code gust} count as naming time. */
  default Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    arguments().forEach(argument -> names.addAll(argument.names()));
    return names;
  }

  /** None for a number or a name. */
  default List<Expression> arguments() {
    return List.of();
  }

  /** This expression with others in the place of some names. */
  default Expression substituted(Map<String, Expression> replacements) {
    List<Expression> arguments =
        arguments().stream().map(each -> each.substituted(replacements)).toList();
    if (this instanceof Call call) {
      return new Call(call.operator(), arguments);
    }
    if (this instanceof Lookup lookup) {
      return new Lookup(lookup.table(), arguments);
    }
    return this instanceof Name name ? replacements.getOrDefault(name.name(), this) : this;
  }

  static Expression of(double value) {
    return new Constant(value);
  }

  static Expression call(Operator operator, Expression... arguments) {
    return new Call(operator, List.of(arguments));
  }

  /** A number. */
  record Constant(double value) implements Expression {
    @Override
    public double evaluate(ToDoubleFunction<String> values) {
      return value;
    }
  }

  /** Time, a parameter, a state, a command or a result column. */
  record Name(String name) implements Expression {
    @Override
    public double evaluate(ToDoubleFunction<String> values) {
      return values.applyAsDouble(name);
    }

    @Override
    public Set<String> names() {
      return Set.of(name);
    }
  }

  /** An operator or function with its arguments. */
  record Call(Operator operator, List<Expression> arguments) implements Expression {
    public Call {
      arguments = List.copyOf(arguments);
      if (arguments.size() != operator.arity()) {
        throw new IllegalArgumentException(
            operator + " takes " + operator.arity() + " arguments, not " + arguments.size());
      }
    }

    @Override
    public double evaluate(ToDoubleFunction<String> values) {
      return operator.apply(
          arguments.get(0).evaluate(values),
          arguments.size() > 1 ? arguments.get(1).evaluate(values) : 0,
          operator.readsTime() ? values.applyAsDouble(TIME) : 0);
    }

    @Override
    public Set<String> names() {
      Set<String> names = Expression.super.names();
      if (operator.readsTime()) {
        names.add(TIME);
      }
      return names;
    }
  }

  /** A table's value at its arguments. */
  record Lookup(LookupTable table, List<Expression> arguments) implements Expression {
    public Lookup {
      arguments = List.copyOf(arguments);
    }

    @Override
    public double evaluate(ToDoubleFunction<String> values) {
      return table.at(
          arguments.get(0).evaluate(values),
          arguments.size() > 1 ? arguments.get(1).evaluate(values) : 0);
    }
  }
}
