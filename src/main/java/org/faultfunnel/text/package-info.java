/** Internal. How numbers are written. */
@NullMarked
package org.faultfunnel.text;

import org.jspecify.annotations.NullMarked;
