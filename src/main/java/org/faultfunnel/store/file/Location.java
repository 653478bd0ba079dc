package org.faultfunnel.store.file;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.io.InputFile;
import org.faultfunnel.job.BadInputException;
import org.jspecify.annotations.Nullable;

/** A file or folder on any Hadoop file system, with the settings that an executor needs for it. */
public final class Location implements Serializable {
  private final URI uri;
  private final Map<String, String> settings;

  /** Kept, since finding it takes a configuration, which on a cluster has a thousand settings. */
  private transient volatile @Nullable FileSystem knownFileSystem;

  private Location(Path path, Map<String, String> settings) {
    this.uri = path.toUri();
    this.settings = settings;
  }

  /** A URI, or else a local path, whatever Hadoop's default file system is. */
  public static Location of(String name) throws IOException {
    return of(name, HadoopSettings.SITE);
  }

  public static Location of(String name, HadoopSettings hadoop) throws IOException {
    try {
      Path path =
          UriSyntax.isUri(name)
              ? new Path(name)
              : new Path("file", null, Paths.get(name).toAbsolutePath().toString());
      if (path.toUri().getPath().isEmpty()) {
        path = new Path(name + "/"); // A bare bucket, in which Hadoop cannot name a child.
      }
      Location location =
          new Location(path, isLocal(path.toUri()) ? localSettings() : hadoop.read());
      location.fileSystem();
      return location;
    } catch (UnsupportedFileSystemException | IllegalArgumentException e) {
      throw new BadInputException(
          name + ": " + e.getMessage() + ". Give a local path or a Hadoop file system URI.");
    } catch (IOException e) {
      if (String.valueOf(e.getMessage()).startsWith("Incomplete HDFS URI")) {
        throw new BadInputException(
            name
                + ": no NameNode is known. Write hdfs://HOST:PORT/PATH, or set HADOOP_CONF_DIR to"
                + " the folder of your core-site.xml.");
      }
      throw e;
    } catch (RuntimeException e) {
      if (e.getCause() instanceof ClassNotFoundException missing) {
        throw new BadInputException(
            "%s: %s. Add this file system's connector to Spark's jars, or for the launcher to FAULTFUNNEL_CLASSPATH."
                .formatted(name, missing.getMessage()));
      }
      throw e;
    }
  }

  public Location child(String name) {
    return onSameFileSystem(new Path(path(), new Path(null, null, "./" + name)));
  }

  /** Empty for the root of a file system. */
  public Optional<Location> parent() {
    return Optional.ofNullable(path().getParent()).map(this::onSameFileSystem);
  }

  public String name() {
    return path().getName();
  }

  /** Empty on any other file system than this machine's. */
  public Optional<java.nio.file.Path> localPath() {
    return isLocal(uri) ? Optional.of(Paths.get(uri.getPath())) : Optional.empty();
  }

  public boolean exists() throws IOException {
    return fileSystem().exists(path());
  }

  public boolean isFolder() throws IOException {
    return exists() && fileSystem().getFileStatus(path()).isDirectory();
  }

  /** In order of name. Empty if there is no such folder. */
  public List<Location> children() throws IOException {
    try {
      return Arrays.stream(fileSystem().listStatus(path()))
          .map(status -> onSameFileSystem(status.getPath()))
          .sorted(Comparator.comparing(Location::name))
          .toList();
    } catch (FileNotFoundException e) {
      return List.of();
    }
  }

  public InputStream open() throws IOException {
    return fileSystem().open(path());
  }

  public InputFile asParquetInput() throws IOException {
    return HadoopInputFile.fromPath(path(), configuration());
  }

  public String readText() throws IOException {
    try (InputStream input = open()) {
      return new String(input.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** What writes the bytes of a file. */
  public interface Content {
    void writeTo(FSDataOutputStream output) throws IOException;
  }

  /** Syncs the file, so that a rename that survives a power cut never names an empty one. */
  public void write(Content content) throws IOException {
    try (FSDataOutputStream output = fileSystem().create(path())) {
      content.writeTo(output);
      if (output.hasCapability("hsync")) {
        output.hsync();
      }
    }
  }

  /** Whether it moved. Where the target exists, some file systems replace it and others refuse. */
  public boolean tryMoveTo(Location target) throws IOException {
    FileSystem fileSystem = fileSystem();
    fileSystem.mkdirs(target.path().getParent());
    try {
      return fileSystem.rename(path(), target.path());
    } catch (FileAlreadyExistsException | FileNotFoundException e) {
      return false; // S3A throws where HDFS returns false.
    }
  }

  /**
   * Moves this file or folder, and may be called again after a crash. An object store moves a
   * folder file by file, so what the target already holds stays, unless it has a namesake here.
   */
  public void mergeInto(Location target) throws IOException {
    if (isFolder() && target.isFolder()) {
      for (Location entry : children()) {
        entry.mergeInto(target.child(entry.name()));
      }
    } else {
      moveTo(target);
    }
  }

  /** Moves this file, and replaces the target if there is one. */
  public void moveTo(Location target) throws IOException {
    if (!tryMoveTo(target) && !(exists() && target.delete() && tryMoveTo(target))) {
      throw new IOException("Cannot rename " + this + " to " + target);
    }
  }

  /** Deletes a file or an empty folder. */
  private boolean delete() throws IOException {
    return fileSystem().delete(path(), false);
  }

  void deleteIfEmpty() throws IOException {
    if (children().isEmpty()) {
      delete();
    }
  }

  public void deleteTree() throws IOException {
    if (!fileSystem().delete(path(), true) && exists()) {
      throw new IOException("Cannot delete " + this);
    }
  }

  Optional<String> setting(String key) {
    return Optional.ofNullable(settings.get(key));
  }

  public Configuration configuration() {
    Configuration configuration = new Configuration(false);
    settings.forEach(configuration::set);
    return configuration;
  }

  @Override
  public String toString() {
    return isLocal(uri) ? uri.getPath() : path().toString();
  }

  private Path path() {
    return new Path(uri);
  }

  private FileSystem fileSystem() throws IOException {
    FileSystem found = knownFileSystem;
    if (found == null) {
      found = path().getFileSystem(configuration());
      knownFileSystem = found;
    }
    return found;
  }

  private Location onSameFileSystem(Path path) {
    Location other = new Location(path, settings);
    other.knownFileSystem = knownFileSystem;
    return other;
  }

  private static boolean isLocal(URI uri) {
    return "file".equals(uri.getScheme());
  }

  private static Map<String, String> localSettings() {
    return Map.of(
        "fs.file.impl", PlainLocalFileSystem.class.getName(),
        "fs.file.impl.disable.cache", "true",
        "io.file.buffer.size", "65536");
  }
}
