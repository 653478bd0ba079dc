/** Internal. Each part of the loop, written as nodes of one graph. */
@NullMarked
package org.faultfunnel.equations;

import org.jspecify.annotations.NullMarked;
