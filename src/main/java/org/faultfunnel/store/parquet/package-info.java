/** Internal. Reads and writes Parquet files. */
@NullMarked
package org.faultfunnel.store.parquet;

import org.jspecify.annotations.NullMarked;
