package org.faultfunnel.campaign;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.Path;

/**
 * A {@link FailingDisk} with S3A's rename. It throws if the source is missing or the target is a
 * file, and it copies file by file before it deletes, so a failure leaves files in both places.
 */
final class FailingBucket extends FailingDisk {
  static final String SETTING = "spark.hadoop.fs.bucket.impl";
  private static final String ROOT = "bucket://results";

  static String uriOf(java.nio.file.Path folder) {
    return ROOT + folder;
  }

  @Override
  public URI getUri() {
    return URI.create(ROOT);
  }

  @Override
  public boolean rename(Path source, Path target) throws IOException {
    java.nio.file.Path from = pathToFile(source).toPath();
    java.nio.file.Path to = pathToFile(target).toPath();
    if (!Files.exists(from)) {
      throw new FileNotFoundException("No such file or directory: " + source);
    }
    if (Files.isRegularFile(to)) {
      throw new FileAlreadyExistsException("Failed to rename; destination file exists: " + target);
    }
    if (Files.isDirectory(to)) {
      if (Files.isRegularFile(from)) {
        to = to.resolve(source.getName());
      } else if (listStatus(target).length > 0) {
        return false;
      }
    }
    try (Stream<java.nio.file.Path> all = Files.walk(from)) {
      for (java.nio.file.Path file : all.filter(Files::isRegularFile).sorted().toList()) {
        java.nio.file.Path copy = to.resolve(from.relativize(file));
        if (fails("copy", new Path(copy.toUri()))) {
          throw new IOException(FAILURE);
        }
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    return delete(source, true);
  }
}
