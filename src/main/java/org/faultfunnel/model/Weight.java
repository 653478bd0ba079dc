package org.faultfunnel.model;

import java.io.Serializable;
import java.util.Locale;

/** How the controller's m×p weight matrix K is chosen. */
public sealed interface Weight extends Serializable {
  /** K from the nominal model. */
  enum Rule implements Weight {
    GAMMA_TRANSPOSE,
    PSEUDOINVERSE,

    /** The paper's K(t), which also knows each run's L(t). */
    NORMAL_FORM;

    /** The name in job files. */
    public String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** K as the user wrote it. Parameters in it take their nominal values. */
  record Matrix(ExpressionMatrix entries) implements Weight {}
}
