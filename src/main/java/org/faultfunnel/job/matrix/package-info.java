/** Internal. Matrices from MAT, NumPy and CSV files. */
@NullMarked
package org.faultfunnel.job.matrix;

import org.jspecify.annotations.NullMarked;
