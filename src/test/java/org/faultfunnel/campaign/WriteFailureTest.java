package org.faultfunnel.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.faultfunnel.store.Manifest;
import org.faultfunnel.store.ResultsFolder;
import org.faultfunnel.store.file.FolderLock;
import org.faultfunnel.store.file.Location;
import org.faultfunnel.store.parquet.RunRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Fails one step of each kind. With -Dfaultfunnel.everyStep=true it fails every step in turn. */
@ExtendWith(FailingDisk.Mount.class)
class WriteFailureTest {
  private static final boolean EVERY_STEP = Boolean.getBoolean("faultfunnel.everyStep");
  private static final String SUCCESSOR = "_faultfunnel_next";

  @TempDir Path folders;

  @Test
  void aFreshCampaignSurvives() throws Exception {
    failEachStep(Files.createDirectory(folders.resolve("before")), TinyCampaign.of(4, 1));
  }

  @Test
  void anExtensionSurvives() throws Exception {
    failEachStep(finished(TinyCampaign.of(4, 1), "before"), TinyCampaign.of(8, 1));
  }

  /** The old parts have the names of the new ones, so a mixture would not show in the listing. */
  @Test
  void anOverwriteSurvives() throws Exception {
    failEachStep(finished(TinyCampaign.of(4, 1), "before"), TinyCampaign.of(4, 2).overwriting());
  }

  private void failEachStep(Path before, TinyCampaign command) throws Exception {
    Map<String, String> old = content(before);
    Map<String, String> expected = content(finished(command, "uninterrupted"));
    assertThat(expected).isNotEqualTo(old);
    FailingDisk.repair();
    command.run(FailingDisk.uri(TinyCampaign.copy(before, folders.resolve("rehearsal"))));
    List<String> steps = FailingDisk.steps();
    assertThat(steps).hasSizeGreaterThan(20);

    Set<String> kinds = new HashSet<>();
    Set<List<String>> wrecks = new HashSet<>();
    for (int step = 0; step < steps.size(); step++) {
      if (!kinds.add(kind(steps.get(step))) && !EVERY_STEP) {
        continue;
      }
      String where = "step %s, %s".formatted(step, steps.get(step));
      Path out = TinyCampaign.copy(before, folders.resolve("step" + step));
      FailingDisk.failFrom(step);
      assertThatThrownBy(() -> command.run(FailingDisk.uri(out)), "%s", where)
          .hasStackTraceContaining(FailingDisk.FAILURE);
      TinyCampaign.awaitIdle();
      FailingDisk.repair();

      if (!wrecks.add(wreck(out))) {
        continue;
      }
      checkWreck(out, old, expected, where);
      if (command.overwrite() && !isComplete(out.resolve(SUCCESSOR))) {
        assertThat(isComplete(out)).as(where).isTrue();
        assertThat(content(out)).as(where).isIn(old, expected);
      }
      command.run(FailingDisk.uri(out));
      assertThat(content(out)).as(where).isEqualTo(expected);
      assertThat(out.toFile().list()).as(where).noneMatch(name -> name.startsWith("_"));
    }
  }

  private static void checkWreck(
      Path out, Map<String, String> old, Map<String, String> expected, String where)
      throws IOException {
    ResultsFolder folder = new ResultsFolder(Location.of(out.toString()));
    Optional<Manifest> manifest = folder.manifest();
    if (manifest.isEmpty()) {
      assertThat(old).as(where).isEmpty();
      assertThat(out.resolve(ResultsFolder.REPORT)).as(where).doesNotExist();
      return;
    }
    boolean isNew = manifest.get().describes(expected.getOrDefault(ResultsFolder.JOB, ""));
    Map<String, String> claimed = isNew ? expected : old;
    if (manifest.get().isComplete() || Files.exists(out.resolve(ResultsFolder.REPORT))) {
      // A report is written last but for the manifest's state.
      Path finished = TinyCampaign.copy(out, Path.of(out + " as it stands"));
      Files.writeString(
          finished.resolve(ResultsFolder.MANIFEST),
          manifest.get().toJson().replace("running", "complete"));
      assertThat(claimed).as(where).containsAllEntriesOf(content(finished));
    }
    // Whatever the state, the runs under a manifest are runs of its campaign.
    for (RunRange part : folder.listParts()) {
      try (var batches = folder.read(part, "motor_bias_offset"::equals).batches()) {
        assertThat(claimed.get(ResultsFolder.RUNS))
            .as(where)
            .contains(batches.findFirst().orElseThrow().columns().get(0).text(0));
      }
    }
  }

  /** Failures that differ only in their drafts leave the same wreck, which is mended once. */
  private static List<String> wreck(Path out) throws IOException {
    List<String> entries = new ArrayList<>();
    try (Stream<Path> files = Files.walk(out)) {
      for (Path file : files.sorted().toList()) {
        String name = out.relativize(file).toString();
        if (!name.startsWith(FolderLock.SCRATCH + "/")) {
          String text = name.matches(".*\\.(json|yaml|html)") ? Files.readString(file) : "";
          entries.add(name + text.replaceAll("\"(started|\\w+_seconds)\".*", ""));
        }
      }
    }
    return entries;
  }

  /** Drafts are alike, as are the small tables, and what a successor does as a fresh campaign. */
  private static String kind(String step) {
    return step.replaceFirst(" .*/rehearsal/", " ")
        .replaceFirst("^(create|write) .*", "write")
        .replaceFirst("_scratch.*", "")
        .replaceFirst(".*_next/.*", "successor")
        .replaceFirst("(outcomes|summary|requirements|cut_sets|causes|single_faults).*", "table");
  }

  private Path finished(TinyCampaign command, String name) throws IOException {
    command.run(folders.resolve(name));
    return folders.resolve(name);
  }

  private static boolean isComplete(Path folder) throws IOException {
    return new ResultsFolder(Location.of(folder.toString()))
        .manifest()
        .filter(Manifest::isComplete)
        .isPresent();
  }

  private static Map<String, String> content(Path folder) throws IOException {
    Map<String, String> content = new TreeMap<>();
    if (isComplete(folder)) {
      for (String table : ResultsFolder.TABLES) {
        content.put(table, TinyCampaign.export(folder, table));
      }
    }
    for (String file : List.of(ResultsFolder.JOB, ResultsFolder.REPORT)) {
      if (Files.exists(folder.resolve(file))) {
        content.put(file, Files.readString(folder.resolve(file)));
      }
    }
    return content;
  }
}
