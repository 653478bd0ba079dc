/** Internal. Job files to validated jobs, and back. */
@NullMarked
package org.faultfunnel.job.reader;

import org.jspecify.annotations.NullMarked;
