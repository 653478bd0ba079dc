package org.faultfunnel.analysis;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.Definition;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.model.job.Job;
import org.jspecify.annotations.Nullable;

/**
 * The parameters that neither the loop nor a requirement uses, such as a drawn latency once a sweep
 * has set the computer's delay to a number. They are still drawn and stored, but act on nothing.
 */
public final class IdleParameters {
  private IdleParameters() {}

  public static Set<String> of(Job job) {
    try (NameCollector collector = new NameCollector()) {
      collector.writeObject(job);
      Set<String> used = collector.reached();
      return job.loop().parameters().stream()
          .map(Parameter::name)
          .filter(name -> !used.contains(name))
          .collect(Collectors.toUnmodifiableSet());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Visits a job as it is shipped to the executors. So it meets every expression that can act, and
   * a new part of the loop cannot be forgotten here.
   */
  private static final class NameCollector extends ObjectOutputStream {
    private final Set<String> names = new HashSet<>();
    private final List<Definition> definitions = new ArrayList<>();

    NameCollector() throws IOException {
      super(OutputStream.nullOutputStream());
      enableReplaceObject(true);
    }

    /** Null ends the descent. */
    @Override
    protected @Nullable Object replaceObject(Object part) {
      if (part instanceof Expression expression) {
        names.addAll(expression.names());
        return null;
      }
      if (part instanceof Definition definition) {
        definitions.add(definition);
        return null;
      }
      return part;
    }

    /** A definition's names count only if it is used itself. */
    Set<String> reached() {
      for (int known = -1; known < names.size(); ) {
        known = names.size();
        for (Definition definition : definitions) {
          if (names.contains(definition.name())) {
            names.addAll(definition.expression().names());
          }
        }
      }
      return names;
    }
  }
}
