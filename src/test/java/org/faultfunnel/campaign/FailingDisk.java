package org.faultfunnel.campaign;

import java.io.File;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;
import org.faultfunnel.store.parquet.RunRange;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Local files under a scheme of their own, where one chosen change and all later ones fail. As on
 * HDFS, a rename replaces nothing. As on a local disk, a failing write or delete is left half done.
 */
class FailingDisk extends RawLocalFileSystem {
  static final String FAILURE = "No space left on device";
  static final String LEASE_SECONDS = "spark.faultfunnel.leaseSeconds";
  private static final String ROOT = "failing://disk";
  private static final String SETTING = "spark.hadoop.fs.failing.impl";
  private static final List<String> STEPS = new ArrayList<>();
  private static int failingStep = Integer.MAX_VALUE;
  private static int failingReads;

  /** Makes the schemes known during a test. */
  static final class Mount implements BeforeEachCallback, AfterEachCallback {
    @Override
    public void beforeEach(ExtensionContext context) {
      System.setProperty(SETTING, FailingDisk.class.getName());
      System.setProperty(FailingBucket.SETTING, FailingBucket.class.getName());
      System.setProperty(LEASE_SECONDS, "0.05");
    }

    @Override
    public void afterEach(ExtensionContext context) {
      repair();
      System.clearProperty(SETTING);
      System.clearProperty(FailingBucket.SETTING);
      System.clearProperty(LEASE_SECONDS);
    }
  }

  static String uri(java.nio.file.Path folder) {
    return ROOT + folder;
  }

  /** Counts from 0, and from now. */
  static synchronized void failFrom(int step) {
    STEPS.clear();
    failingStep = step;
  }

  /** The next attempts to open a part of the runs table fail. */
  static synchronized void failReads(int count) {
    failingReads = count;
  }

  static void repair() {
    failFrom(Integer.MAX_VALUE);
    failReads(0);
  }

  /** The changes tried since {@link #failFrom}, each as its verb and path. */
  static synchronized List<String> steps() {
    return List.copyOf(STEPS);
  }

  @Override
  public URI getUri() {
    return URI.create(ROOT);
  }

  @Override
  public void setPermission(Path path, FsPermission permission) {}

  @Override
  public FSDataInputStream open(Path path, int bufferSize) throws IOException {
    if (RunRange.ofPartName(path.getName()).isPresent() && readFails()) {
      throw new IOException("Connection reset");
    }
    return super.open(path, bufferSize);
  }

  @Override
  public FSDataOutputStream create(
      Path path, boolean overwrite, int buffer, short copies, long block, Progressable progress)
      throws IOException {
    if (fails("create", path)) {
      throw new IOException(FAILURE);
    }
    return new FSDataOutputStream(
        new FilterOutputStream(super.create(path, overwrite, buffer, copies, block, progress)) {
          private int written;

          @Override
          public void write(int oneByte) throws IOException {
            if (++written == 100 && fails("write", path)) {
              throw new IOException(FAILURE);
            }
            super.write(oneByte);
          }
        },
        null);
  }

  @Override
  public boolean rename(Path source, Path target) throws IOException {
    if (exists(target)) {
      return false;
    }
    if (fails("rename", target)) {
      throw new IOException(FAILURE);
    }
    return pathToFile(source).renameTo(pathToFile(target));
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    if (!exists(path)) {
      return false;
    }
    boolean failedBefore = hasFailed();
    if (fails("delete", path)) {
      File[] children = pathToFile(path).listFiles();
      if (!failedBefore && children != null && children.length > 0) {
        File first = Stream.of(children).min(Comparator.naturalOrder()).orElseThrow();
        super.delete(new Path(path, first.getName()), true);
      }
      throw new IOException(FAILURE);
    }
    return super.delete(path, recursive);
  }

  /** Heartbeats come at their own pace, so they are not counted. */
  static synchronized boolean fails(String verb, Path path) {
    if (!path.getName().equals("heartbeat")) {
      STEPS.add(verb + " " + path.toUri().getPath());
    }
    return hasFailed();
  }

  private static synchronized boolean hasFailed() {
    return STEPS.size() > failingStep;
  }

  private static synchronized boolean readFails() {
    return failingReads-- > 0;
  }
}
