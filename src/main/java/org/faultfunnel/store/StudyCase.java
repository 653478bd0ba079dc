package org.faultfunnel.store;

import java.io.IOException;
import java.util.Optional;
import org.faultfunnel.store.file.Location;

/** Tells from its place whether a results folder is a case of a study. */
public final class StudyCase {
  /** From a case's page. */
  public static final String STUDY_PAGE = "../../" + ResultsFolder.REPORT;

  private StudyCase() {}

  /** Empty for a campaign of its own, and for a case that was moved out of its study. */
  public static Optional<String> nameOf(ResultsFolder folder) {
    Location root = folder.root();
    // An overwrite makes its results in a folder within the one that they will replace.
    Location own = root.parent().filter(parent -> isSuccessor(root, parent)).orElse(root);
    Optional<Location> study =
        own.parent()
            .filter(parent -> parent.name().equals(StudyFolder.RESULTS))
            .flatMap(Location::parent);
    try {
      return study.isPresent() && new StudyFolder(study.get()).exists()
          ? Optional.of(own.name())
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty(); // A campaign needs no right to read the folders above its own.
    }
  }

  private static boolean isSuccessor(Location folder, Location parent) {
    return new ResultsFolder(parent).successor().root().name().equals(folder.name());
  }
}
