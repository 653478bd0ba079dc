/** Charts, as HTML and options for ECharts. */
@NullMarked
package org.faultfunnel.report.chart;

import org.jspecify.annotations.NullMarked;
