/** Internal. Scenario tables from CSV files and workbooks. */
@NullMarked
package org.faultfunnel.job.table;

import org.jspecify.annotations.NullMarked;
