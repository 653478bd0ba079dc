/** Internal. Expressions as users write them, and the graph that differentiates them. */
@NullMarked
package org.faultfunnel.expression;

import org.jspecify.annotations.NullMarked;
