package org.faultfunnel.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.faultfunnel.analysis.verdict.Verdict;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.store.file.FolderLock;
import org.faultfunnel.store.file.Location;
import org.faultfunnel.store.parquet.TableColumn;
import org.jspecify.annotations.Nullable;

/** The layout of a study's results: a results folder for each case, two tables and a page. */
public record StudyFolder(Location root) {
  public static final String CASES = "cases";
  public static final String COMPARISONS = "comparisons";
  public static final String RESULTS = "results";
  private static final String MARKER = "study.json";
  private static final String PRODUCT = "faultfunnel";
  private static final ObjectMapper JSON = new ObjectMapper();

  /** The cases' own folders are checked like any other. */
  public void requireOursOrEmpty() throws IOException {
    Set<String> ours = Set.of(FolderLock.SCRATCH, FolderLock.LOCK_FILE);
    if (!exists()
        && root.exists()
        && !(root.isFolder()
            && root.children().stream().allMatch(child -> ours.contains(child.name())))) {
      throw new BadInputException(
          root
              + " holds something other than a study, which even --overwrite leaves alone. Name a new or empty folder with --out.");
    }
  }

  public boolean exists() throws IOException {
    return marker().path("product").asText().equals(PRODUCT);
  }

  /** Empty unless this submission completed the study. */
  public Optional<Verdict.Kind> verdictOf(String submission) throws IOException {
    JsonNode marker = marker();
    return Optional.ofNullable(marker.path("verdict").textValue())
        .filter(any -> submission.equals(marker.path("submission").textValue()))
        .map(Verdict.Kind::valueOf);
  }

  /** Removes all that would pass for a finished study. The cases' results stay. */
  public void begin(Location scratch) throws IOException {
    mark(null, null, scratch);
    for (String name : List.of(ResultsFolder.REPORT, CASES, COMPARISONS)) {
      root.child(name).deleteTree();
    }
  }

  public <T> void writeTable(
      String table, List<TableColumn<T>> columns, List<T> rows, Location scratch)
      throws IOException {
    writer(scratch).writeTable(table, columns, rows);
  }

  public void complete(
      String page, Verdict.Kind verdict, @Nullable String submission, Location scratch)
      throws IOException {
    writer(scratch).writeReport(page);
    mark(verdict, submission, scratch);
  }

  /** The one file of a finished study's table. */
  Location table(String name) throws IOException {
    if (!List.of(CASES, COMPARISONS).contains(name)) {
      throw new BadInputException(
          "%s holds a study. Choose --table %s or --table %s, or name a case's folder in %s/.",
          root, CASES, COMPARISONS, RESULTS);
    }
    if (!marker().path("verdict").isTextual()) {
      throw new BadInputException(
          root
              + " holds an unfinished study. Wait for it, or give the same `study` command again to continue it.");
    }
    return new ResultsFolder(root).onlyPart(name);
  }

  private void mark(Verdict.@Nullable Kind verdict, @Nullable String submission, Location scratch)
      throws IOException {
    ObjectNode marker =
        JSON.createObjectNode()
            .put("product", PRODUCT)
            .put("format", 1)
            .put("verdict", verdict == null ? null : verdict.name())
            .put("submission", submission);
    writer(scratch).writeText(MARKER, marker.toPrettyString() + "\n");
  }

  private JsonNode marker() throws IOException {
    Location file = root.child(MARKER);
    try {
      return root.isFolder() && file.exists() ? JSON.readTree(file.readText()) : JSON.missingNode();
    } catch (JsonProcessingException e) {
      return JSON.missingNode();
    }
  }

  private FolderWriter writer(Location scratch) {
    return new FolderWriter(new ResultsFolder(root), scratch);
  }
}
