/** Internal. Arguments, printing and exit statuses. */
@NullMarked
package org.faultfunnel.cli;

import org.jspecify.annotations.NullMarked;
