package org.faultfunnel.store.file;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.faultfunnel.job.BadInputException;

/**
 * The right to write to a results folder. On a local disk it is the operating system's file lock,
 * which ends with its process; elsewhere it is a {@link Lease}. Each writer has a scratch folder of
 * its own and deletes those of its predecessors, whose surviving tasks can then commit nothing.
 */
public final class FolderLock implements Closeable {
  public static final String LOCK_FILE = ".faultfunnel-lock";
  public static final String SCRATCH = "_faultfunnel_scratch";
  private static final String OWNER = "owner";

  /** Closing any channel to a file drops all of a process's locks on it, so none may be opened. */
  private static final Set<Path> HELD_BY_THIS_JVM = ConcurrentHashMap.newKeySet();

  private final Location scratch;
  private final Closeable hold;

  private FolderLock(Location scratch, Closeable hold) {
    this.scratch = scratch;
    this.hold = hold;
  }

  /** Whether nothing is there, or only a folder with what a lock leaves behind. */
  public static boolean isVacant(Location root) throws IOException {
    Set<String> ours = Set.of(SCRATCH, LOCK_FILE);
    return !root.exists()
        || (root.isFolder()
            && root.children().stream().allMatch(child -> ours.contains(child.name())));
  }

  /** Refuses a folder that a living writer has. */
  public static FolderLock acquire(Location root, ProgressListener progress) throws IOException {
    Location all = root.child(SCRATCH);
    Location scratch = all.child(UUID.randomUUID().toString());
    Optional<Path> local = root.localPath();
    Closeable hold =
        local.isPresent()
            ? lockFile(root, local.get(), scratch)
            : Lease.take(root, all, scratch, progress);
    FolderLock lock = new FolderLock(scratch, hold);
    try {
      for (Location other : all.children()) {
        if (!other.name().equals(scratch.name())) {
          other.deleteTree();
        }
      }
      scratch.child(OWNER).write(output -> {});
      return lock;
    } catch (IOException | RuntimeException e) {
      hold.close();
      throw e;
    }
  }

  /** Fails if the writer with this scratch folder has ended, or another has taken over. */
  public static void requireOwner(Location scratch) throws IOException {
    if (!scratch.child(OWNER).exists()) {
      throw new IOException(
          "%s is gone. Another writer took over, or this machine does not see the driver's folder: on a cluster, name one that all machines share."
              .formatted(scratch));
    }
  }

  static BadInputException busy(Location root) {
    return new BadInputException(
        "Another faultfunnel is writing to %s. Wait for it or stop it, or name another folder."
            .formatted(root));
  }

  public Location scratch() {
    return scratch;
  }

  @Override
  public void close() throws IOException {
    hold.close();
  }

  private static Closeable lockFile(Location root, Path folder, Location scratch)
      throws IOException {
    Path file = Files.createDirectories(folder).toRealPath().resolve(LOCK_FILE);
    if (!HELD_BY_THIS_JVM.add(file)) {
      throw busy(root);
    }
    try {
      FileChannel channel = locked(root, file);
      return () -> {
        try (channel) {
          scratch.deleteTree();
          root.child(SCRATCH).deleteIfEmpty();
        } finally {
          HELD_BY_THIS_JVM.remove(file);
        }
      };
    } catch (IOException | RuntimeException e) {
      HELD_BY_THIS_JVM.remove(file);
      throw e;
    }
  }

  private static FileChannel locked(Location root, Path file) throws IOException {
    FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (channel.tryLock() == null) {
        throw busy(root);
      }
      return channel;
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }
}
