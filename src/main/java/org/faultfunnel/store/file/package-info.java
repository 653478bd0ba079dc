/** Internal. Files on any Hadoop file system, and the lock on a folder. */
@NullMarked
package org.faultfunnel.store.file;

import org.jspecify.annotations.NullMarked;
