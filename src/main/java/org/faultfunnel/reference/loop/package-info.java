/** The reference simulator's own equations of the closed loop. */
@NullMarked
package org.faultfunnel.reference.loop;

import org.jspecify.annotations.NullMarked;
