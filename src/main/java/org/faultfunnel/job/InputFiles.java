package org.faultfunnel.job;

import java.io.IOException;
import java.io.InputStream;

/** Where a job and the files that it names are read from. */
public interface InputFiles {
  /** This machine's file system; locations are paths. */
  InputFiles LOCAL = new LocalFiles();

  /**
   * The whole content of a file.
   *
   * @throws BadInputException if it is missing or cannot be read
   */
  byte[] read(String location);

  /** The location of a file that the file at {@code base} names by a path. */
  String resolve(String base, String relative);

  /** Refuses a file that is too large. It counts as it reads, since a pipe has no size. */
  static byte[] readAll(InputStream input, String location) throws IOException {
    byte[] content = input.readNBytes(Limit.FILE_BYTES.most + 1);
    Limit.FILE_BYTES.check(content.length, location);
    return content;
  }
}
