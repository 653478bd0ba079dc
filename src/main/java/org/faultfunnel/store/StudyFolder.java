package org.faultfunnel.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.faultfunnel.analysis.verdict.CampaignVerdict;
import org.faultfunnel.analysis.verdict.Caveat;
import org.faultfunnel.analysis.verdict.Verdict;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.model.job.Study;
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
    if (!exists() && !FolderLock.isVacant(root)) {
      throw new BadInputException(
          root
              + " holds something other than a study, which even --overwrite leaves alone. Name a new or empty folder with --out.");
    }
  }

  /**
   * Refuses to replace the report of another, finished study. One of the same name that keeps some
   * of its cases is the same study, edited. Release 0.2 stored no name, so there all must be kept.
   */
  public void requireNoOther(Study study) throws IOException {
    JsonNode marker = marker();
    if (!marker.path("verdict").isTextual()) {
      return;
    }
    String name = marker.path("name").textValue();
    if (name != null && !name.equals(study.name())) {
      throw another("it is named '%s', and this one '%s'".formatted(name, study.name()));
    }
    List<String> former = new ArrayList<>();
    if (name != null) {
      marker.path(CASES).forEach(each -> former.add(each.asText()));
    } else {
      root.child(RESULTS).children().stream()
          .map(Location::name)
          .filter(each -> !each.startsWith("."))
          .sorted()
          .forEach(former::add);
    }
    List<String> dropped = new ArrayList<>(former);
    study.cases().forEach(each -> dropped.remove(each.folder()));
    if (!dropped.isEmpty() && (name == null || dropped.size() == former.size())) {
      throw another("it has the case %s, which this one lacks".formatted(dropped.get(0)));
    }
  }

  private BadInputException another(String difference) {
    return new BadInputException(
        "%s holds another finished study: %s. Name a new folder with --out, or give --overwrite to replace its report and tables.",
        root, difference);
  }

  public boolean exists() throws IOException {
    return marker().path("product").asText().equals(PRODUCT);
  }

  /** Empty unless this submission completed the study. */
  public Optional<CampaignVerdict> verdictOf(String submission) throws IOException {
    JsonNode marker = marker();
    if (!marker.path("verdict").isTextual()
        || !submission.equals(marker.path("submission").textValue())) {
      return Optional.empty();
    }
    List<Caveat> caveats = new ArrayList<>();
    for (JsonNode caveat : marker.path("caveats")) {
      caveats.add(JSON.treeToValue(caveat, Caveat.class));
    }
    return Optional.of(
        new CampaignVerdict(Verdict.Kind.valueOf(marker.path("verdict").textValue()), caveats));
  }

  /** Removes all that would pass for a finished study. The cases' results stay. */
  public void begin(Study study, Location scratch) throws IOException {
    mark(study, null, null, scratch);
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
      Study study,
      String page,
      CampaignVerdict verdict,
      @Nullable String submission,
      Location scratch)
      throws IOException {
    writer(scratch).writeReport(page);
    mark(study, verdict, submission, scratch);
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

  private void mark(
      Study study, @Nullable CampaignVerdict verdict, @Nullable String submission, Location scratch)
      throws IOException {
    ObjectNode marker =
        JSON.createObjectNode()
            .put("product", PRODUCT)
            .put("format", 1)
            .put("verdict", verdict == null ? null : verdict.kind().name())
            .put("headline", verdict == null ? null : verdict.headline())
            .put("submission", submission)
            .put("name", study.name());
    marker.set("caveats", JSON.valueToTree(verdict == null ? null : verdict.caveats()));
    study.cases().stream().map(Study.Case::folder).forEach(marker.putArray(CASES)::add);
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
