/** What the solver follows during a run, and to which tolerances. */
@NullMarked
package org.faultfunnel.simulation.watch;

import org.jspecify.annotations.NullMarked;
