/** Internal. The report and its charts, as HTML. */
@NullMarked
package org.faultfunnel.report;

import org.jspecify.annotations.NullMarked;
