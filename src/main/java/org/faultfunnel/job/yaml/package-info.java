/** Internal. YAML values that know their file and line. */
@NullMarked
package org.faultfunnel.job.yaml;

import org.jspecify.annotations.NullMarked;
