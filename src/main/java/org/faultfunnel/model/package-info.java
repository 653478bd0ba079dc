/** Internal. Plant, faults, controller and scenarios, as immutable values. */
@NullMarked
package org.faultfunnel.model;

import org.jspecify.annotations.NullMarked;
