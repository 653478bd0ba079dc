/** Internal. Turns a graph into code that computes several scenarios side by side, in lanes. */
@NullMarked
package org.faultfunnel.codegen;

import org.jspecify.annotations.NullMarked;
