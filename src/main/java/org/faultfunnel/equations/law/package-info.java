/** The control laws as graph nodes, and the loop that they close. */
@NullMarked
package org.faultfunnel.equations.law;

import org.jspecify.annotations.NullMarked;
