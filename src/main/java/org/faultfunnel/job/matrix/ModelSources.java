package org.faultfunnel.job.matrix;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.faultfunnel.expression.ExpressionParser;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.InputFiles;
import org.faultfunnel.job.yaml.SyntheticValues;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;

/**
 * Fetches a model's names and matrices from the job or from files, and holds those from files to
 * what stands beside them there.
 */
public final class ModelSources {
  private final YamlSection model;
  private final MatrixFiles files;
  private final Optional<ModelFile> modelFile;
  private final Map<String, MatrixPart> parts = new HashMap<>();

  /** Refuses a matrix that is too large. */
  public interface SizeCheck {
    void require(long rows, long columns, String position);
  }

  public ModelSources(YamlSection model, InputFiles inputFiles) {
    this.model = model;
    files = new MatrixFiles(inputFiles, model.read("ignore", ModelSources::ignored, Set.of()));
    modelFile =
        model.optional("file").map(file -> new ModelFile(files, file, model.optional("variable")));
    if (modelFile.isEmpty()) {
      model.forbid("variable", "this needs a 'file' beside it.");
    }
  }

  /** The list of the states, inputs or outputs, for the kind "state", "input" or "output". */
  public YamlValue names(String kind) {
    String key = kind + "s";
    if (model.has(key) || modelFile.isEmpty()) {
      return model.required(key);
    }
    YamlValue place = modelFile.get().place();
    List<String> stored = modelFile.get().names(kind);
    for (String name : stored) {
      if (!ExpressionParser.isName(name) || ExpressionParser.isBuiltIn(name)) {
        throw place.refuse(
            "the file's %s '%s' cannot be a name in a job. List your own names under '%s' in the model, in the order %s.",
            kind, name, key, String.join(", ", stored));
      }
    }
    return SyntheticValues.list(place, stored);
  }

  /** As {@link #names}, with numbered ones where the model's file has none that a job can use. */
  public List<String> usableNames(String kind) {
    return model.has(kind + "s") || modelFile.isEmpty()
        ? names(kind).texts().toList()
        : modelFile.get().usableNames(kind);
  }

  /** The matrix as it is written in the job, or as it would be. */
  public YamlValue matrix(String key, MatrixAxis rows, MatrixAxis columns) {
    return matrix(key, rows, columns, (height, width, position) -> {});
  }

  /** A matrix whose size nothing fixes. One in a file is checked before any entry is read. */
  public YamlValue matrixOfAnySize(String key, SizeCheck check) {
    return matrix(key, MatrixAxis.OPEN, MatrixAxis.OPEN, check);
  }

  private YamlValue matrix(String key, MatrixAxis rows, MatrixAxis columns, SizeCheck check) {
    YamlValue place = place(key);
    boolean isGiven = model.has(key);
    if (isGiven && (place.isList() || place.isEmpty() || MatlabLiteral.rows(place).isPresent())) {
      return place;
    }
    MatrixPart part =
        isGiven
            ? files.read(key, place, rows, columns)
            : modelFile.orElseThrow().matrix(key, rows, columns);
    check.require(part.rows().size(), part.columns().size(), place.position());
    if (isGiven && !key.equals("D")) {
      refuseUnknownOrder(key, part, "rows", rows);
      refuseUnknownOrder(key, part, "columns", columns);
    }
    parts.put(key, part);
    return SyntheticValues.rows(place, place.reading(part::entries));
  }

  /** The E of E ẋ = A x + B δ, if there is one. A and B must have been fetched. */
  public Optional<YamlValue> descriptor(MatrixAxis states) {
    return model.has("E")
        ? Optional.of(matrix("E", states, states))
        : storedDescriptor()
            .map(e -> SyntheticValues.rows(place("A"), place("A").reading(e::entries)));
  }

  public void checkTimeAndDelays() {
    for (String key : List.of("A", "B", "C")) {
      if (!key.equals("C")) {
        check(key, "", part -> SiblingCheck.checkTime(part.neighbours()));
      }
      check(key, "", part -> SiblingCheck.checkDelays(part.neighbours(), part("B"), part("C")));
    }
  }

  public void checkFeedthrough() {
    String remedy = " If it is not this model's D, name the right one under 'D', or write 'D: 0'.";
    check("C", remedy, c -> SiblingCheck.checkFeedthrough(part("B"), c));
  }

  /** Where names reorder the model's file, a matrix from another could be in either order. */
  private void refuseUnknownOrder(String key, MatrixPart part, String side, MatrixAxis axis) {
    YamlValue place = place(key);
    Optional<List<Integer>> order = modelFile.flatMap(file -> file.reordering(axis));
    if (order.isEmpty() || (place.isMapping() && new YamlSection(place).has(side))) {
      return;
    }
    List<String> own = place.reading(() -> part.neighbours().names(axis.kind()));
    boolean namesItsOwn =
        own.size() == axis.names().size()
            && axis.names().stream().noneMatch(name -> MatrixFiles.meantBy(name, own).isEmpty());
    if (!namesItsOwn) {
      String matrix = part.whole().description();
      String file = writtenPath(place);
      throw place.refuse(
          "the job lists the %ss in another order than the model's file, and %s does not name its"
              + " %s. Write '%s: {file: %s, %s: %s}' if they are in the file's order, or"
              + " '%s: \"1:%s\"' there if they are in the job's.",
          axis.kind(), matrix, side, key, file, side, order.get(), side, axis.names().size());
    }
  }

  /**
   * The E of the ss object that gave A and B. Anywhere else an E may as well be a disturbance's
   * input matrix, so the job must say which it is.
   */
  private Optional<MatrixPart> storedDescriptor() {
    Optional<StoredVariable> ofA = descriptorBeside("A");
    Optional<StoredVariable> ofB = descriptorBeside("B");
    if (ofA.isEmpty() && ofB.isEmpty()) {
      return Optional.empty();
    }
    StoredVariable e = ofA.or(() -> ofB).orElseThrow();
    YamlValue place = place(ofA.isPresent() ? "A" : "B");
    boolean isCertain =
        e.owner() != null
            && e.owner().isStateSpace()
            && ofA.map(StoredVariable::description).equals(ofB.map(StoredVariable::description))
            && part("A").map(MatrixPart::rows).equals(part("B").map(MatrixPart::rows));
    if (!isCertain) {
      throw place.refuse(
          "%s may be the E of E dx/dt = A x + B u. If it is, add 'E: {file: %s, variable: \"%s\"}'"
              + " to the model.%s",
          e.description(), writtenPath(place), e.path(), SiblingCheck.orIgnore(e));
    }
    MatrixPart a = part("A").orElseThrow();
    StoredMatrix whole = place.reading(() -> e.matrix(false));
    MatrixPart selected = new MatrixPart(whole, a.rows(), a.columns(), SiblingVariables.NONE);
    return Optional.of(place.reading(() -> uncoupled(selected)));
  }

  /**
   * Refuses an E that couples selected states to dropped ones. It would then matter whether they
   * are dropped before or after solving.
   */
  private static MatrixPart uncoupled(MatrixPart e) {
    for (int row : e.rows()) {
      for (int column = 0; column < e.whole().columns(); column++) {
        if (!e.columns().contains(column) && e.whole().entries().at(row, column) != 0) {
          throw new BadInputException(
              "%s couples the selected states to state %s. Save ss(sys, 'explicit'), or"
                  + " select a part of it under 'E'.",
              e.whole().description(), column + 1);
        }
      }
    }
    return e;
  }

  private static Set<String> ignored(YamlValue list) {
    List<YamlValue> names = list.isList() || list.isEmpty() ? list.items("names") : List.of(list);
    return names.stream()
        .map(name -> name.text("the name of a variable"))
        .collect(Collectors.toSet());
  }

  private static String writtenPath(YamlValue place) {
    return (place.isMapping() ? new YamlSection(place).required("file") : place).text("a path");
  }

  private Optional<StoredVariable> descriptorBeside(String key) {
    return part(key).flatMap(part -> place(key).reading(() -> SiblingCheck.descriptor(part)));
  }

  /** Whether the job or its file gives this matrix. */
  public boolean has(String key) {
    return model.has(key) || modelFile.filter(file -> file.has(key)).isPresent();
  }

  YamlValue place(String key) {
    return model.has(key) || modelFile.isEmpty() ? model.required(key) : modelFile.get().place();
  }

  Optional<MatrixPart> part(String key) {
    return Optional.ofNullable(parts.get(key));
  }

  /** Checks the matrix with this key, if it came from a file. */
  void check(String key, String remedy, Consumer<MatrixPart> check) {
    try {
      part(key).ifPresent(check);
    } catch (BadInputException e) {
      throw place(key).refuse(e.getMessage() + remedy);
    }
  }
}
