/** Internal. Judges requirements. */
@NullMarked
package org.faultfunnel.analysis.verdict;

import org.jspecify.annotations.NullMarked;
