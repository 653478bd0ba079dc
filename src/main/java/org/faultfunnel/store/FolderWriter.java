package org.faultfunnel.store;

import static org.faultfunnel.store.ResultsFolder.JOB;
import static org.faultfunnel.store.ResultsFolder.MANIFEST;
import static org.faultfunnel.store.ResultsFolder.PLAN;
import static org.faultfunnel.store.ResultsFolder.REPORT;
import static org.faultfunnel.store.ResultsFolder.RUNS;
import static org.faultfunnel.store.ResultsFolder.SPARE_MANIFEST;
import static org.faultfunnel.store.ResultsFolder.TABLES;

import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.faultfunnel.store.file.FolderLock;
import org.faultfunnel.store.file.Location;
import org.faultfunnel.store.parquet.RunRange;
import org.faultfunnel.store.parquet.TableColumn;
import org.faultfunnel.store.parquet.TableWriter;

/**
 * Changes a results folder in such an order that a crash after any step does no harm. Every file is
 * written in the lock holder's {@code scratch} and then renamed, so a file under its final name is
 * whole.
 */
public record FolderWriter(ResultsFolder folder, Location scratch) implements Serializable {
  /** Keeps the runs, and removes all that would pass for finished results. */
  public void begin(Manifest running, String jobYaml) throws IOException {
    child(REPORT).deleteTree();
    child(ResultsFolder.SINGLE_FAULT_SCENARIOS).deleteTree();
    writeManifest(running);
    for (String table : TABLES) {
      if (!table.equals(RUNS)) {
        child(table).deleteTree();
      }
    }
    draft(jobYaml).moveTo(child(JOB));
  }

  public void writeReport(String html) throws IOException {
    writeText(REPORT, html);
  }

  public void writeText(String name, String text) throws IOException {
    draft(text).moveTo(child(name));
  }

  /** Writes or replaces a table other than the runs. */
  public <T> void writeTable(String table, List<TableColumn<T>> columns, List<T> rows)
      throws IOException {
    writeFile(folder.onlyPart(table), columns, rows);
  }

  <T> void writeFile(Location file, List<TableColumn<T>> columns, List<T> rows) throws IOException {
    draft(columns, rows.iterator()).moveTo(file);
  }

  /** Keeps a part that is already there: another attempt at the same task wrote the same rows. */
  public <T> void commit(RunRange range, List<TableColumn<T>> columns, Iterator<T> rows)
      throws IOException {
    FolderLock.requireOwner(scratch);
    Location target = folder.part(range);
    Location draft = draft(columns, rows);
    if (!draft.tryMoveTo(target) && !target.exists()) {
      throw new IOException("Cannot rename " + draft + " to " + target);
    }
  }

  public void writeManifest(Manifest manifest) throws IOException {
    Location draft = draft(manifest.toJson());
    if (!draft.tryMoveTo(child(MANIFEST))) {
      draft.moveTo(child(SPARE_MANIFEST));
      child(SPARE_MANIFEST).moveTo(child(MANIFEST));
    }
    child(SPARE_MANIFEST).deleteTree();
  }

  /**
   * If the successor is complete, puts it in the place of these results; files that a user has put
   * beside them stay. It may be interrupted and called again.
   *
   * @return whether there was such a successor
   */
  public boolean adoptSuccessor() throws IOException {
    ResultsFolder successor = folder.successor();
    Optional<Manifest> manifest = successor.manifest().filter(Manifest::isComplete);
    if (manifest.isEmpty()) {
      return false;
    }
    if (successor.root().child(REPORT).exists()) {
      child(REPORT).deleteTree();
    }
    Manifest arriving = manifest.get().reopened();
    Optional<Manifest> former = folder.manifest().map(Manifest::reopened);
    // If the new manifest is already in place, the runs here came from an interrupted move.
    if (successor.root().child(RUNS).exists() && !former.equals(Optional.of(arriving))) {
      // The new manifest must never stand over the old runs, which a resume would take for its own.
      if (former.isPresent()) {
        writeManifest(former.get());
      }
      for (String table : TABLES) {
        child(table).deleteTree();
      }
      child(PLAN).deleteTree();
      child(ResultsFolder.SINGLE_FAULT_SCENARIOS).deleteTree();
    }
    writeManifest(arriving);
    child(ResultsFolder.REPLAYS).deleteTree();
    for (String name :
        Stream.concat(
                TABLES.stream(), Stream.of(PLAN, JOB, ResultsFolder.SINGLE_FAULT_SCENARIOS, REPORT))
            .toList()) {
      Location entry = successor.root().child(name);
      if (entry.exists()) {
        entry.mergeInto(child(name));
      }
    }
    writeManifest(manifest.get());
    successor.root().deleteTree();
    return true;
  }

  private Location child(String name) {
    return folder.root().child(name);
  }

  private <T> Location draft(List<TableColumn<T>> columns, Iterator<T> rows) throws IOException {
    return draft(output -> new TableWriter<>(output, columns, folder.stamp()).write(rows));
  }

  private Location draft(String text) throws IOException {
    return draft(output -> output.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  private Location draft(Location.Content content) throws IOException {
    Location draft = scratch.child(UUID.randomUUID() + ".tmp");
    draft.write(content);
    FolderLock.requireOwner(scratch);
    return draft;
  }
}
