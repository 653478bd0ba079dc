/** The reference simulator's own evaluation of formulas, with their series and landmarks. */
@NullMarked
package org.faultfunnel.reference.formula;

import org.jspecify.annotations.NullMarked;
