package org.faultfunnel.model;

import java.io.Serializable;
import org.faultfunnel.text.Keyed;

/** How the controller's m×p weight matrix K is chosen. */
public sealed interface Weight extends Serializable {
  /** K from the nominal model. */
  enum Rule implements Weight, Keyed {
    GAMMA_TRANSPOSE,
    PSEUDOINVERSE,

    /** The paper's K(t), which also knows each run's L(t). */
    NORMAL_FORM
  }

  /** K as the user wrote it. Parameters in it take their nominal values. */
  record Matrix(ExpressionMatrix entries) implements Weight {}
}
