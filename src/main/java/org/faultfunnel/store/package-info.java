/** Internal. The results folder: its manifest, tables and parts. */
@NullMarked
package org.faultfunnel.store;

import org.jspecify.annotations.NullMarked;
