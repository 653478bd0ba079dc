package org.faultfunnel.job;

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
}
