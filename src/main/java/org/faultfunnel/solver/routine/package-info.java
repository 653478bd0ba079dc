/** Graph → routines: where each variable is kept, and how seldom each value can be computed. */
@NullMarked
package org.faultfunnel.solver.routine;

import org.jspecify.annotations.NullMarked;
