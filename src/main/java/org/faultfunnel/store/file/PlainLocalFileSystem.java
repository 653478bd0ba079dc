package org.faultfunnel.store.file;

import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * Local files as any program writes them. Hadoop's default puts a checksum file beside each, which
 * Parquet's page checksums make needless, and starts a chmod process that overrides the umask.
 */
final class PlainLocalFileSystem extends RawLocalFileSystem {
  @Override
  public void setPermission(Path path, FsPermission permission) {}
}
