/** What all step methods share: the state of a run, step control and the search for peaks. */
@NullMarked
package org.faultfunnel.solver.step;

import org.jspecify.annotations.NullMarked;
