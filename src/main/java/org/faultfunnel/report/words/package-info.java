/** Words and tables that pages and the terminal share. */
@NullMarked
package org.faultfunnel.report.words;

import org.jspecify.annotations.NullMarked;
