/** Internal. A plain second simulator, which shares no equations with the kernel. */
@NullMarked
package org.faultfunnel.reference;

import org.jspecify.annotations.NullMarked;
