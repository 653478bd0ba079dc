package org.faultfunnel.analysis;

import java.io.Serializable;
import java.util.Set;

/**
 * An aggregate of the stored runs. Its size must not grow with their number, and its content must
 * not depend on the order of adding and merging.
 */
public interface Scan<S extends Scan<S>> extends Serializable {
  /** The columns that it reads. */
  Set<String> columns();

  void add(Rows rows);

  S merge(S other);
}
