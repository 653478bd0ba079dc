/** Internal. Checks stored runs against the reference simulator. */
@NullMarked
package org.faultfunnel.analysis.audit;

import org.jspecify.annotations.NullMarked;
