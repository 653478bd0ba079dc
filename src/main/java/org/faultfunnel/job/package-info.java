/** Internal. Users' files to validated values, with positions in the errors. */
@NullMarked
package org.faultfunnel.job;

import org.jspecify.annotations.NullMarked;
