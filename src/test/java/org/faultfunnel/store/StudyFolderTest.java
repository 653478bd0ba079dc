package org.faultfunnel.store;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.faultfunnel.analysis.verdict.CampaignVerdict;
import org.faultfunnel.analysis.verdict.Verdict;
import org.faultfunnel.campaign.study.StudyCampaigns;
import org.faultfunnel.model.job.Study;
import org.faultfunnel.store.file.FolderLock;
import org.faultfunnel.store.file.JobFiles;
import org.faultfunnel.store.file.Location;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyFolderTest {
  private static final String RELEASED = "src/test/resources/golden/release-0.2.0/";
  private final Study study = JobFiles.readStudy(RELEASED + "study.yaml");

  @Test
  void anotherStudyNeedsOverwrite(@TempDir Path out) throws IOException {
    StudyFolder folder = new StudyFolder(Location.of(out.toString()));
    Study renamed = new Study("Other", study.swept(), study.cases());
    try (FolderLock lock = FolderLock.acquire(folder.root(), warning -> {})) {
      folder.begin(cases(0, 2), lock.scratch());
      assertThatCode(() -> folder.requireNoOther(renamed)).doesNotThrowAnyException();

      folder.complete(
          cases(0, 2),
          "page",
          new CampaignVerdict(Verdict.Kind.FAIL, List.of()),
          null,
          lock.scratch());
    }

    assertThatThrownBy(() -> StudyCampaigns.prepare(renamed, out.toString(), false))
        .hasMessageContainingAll("'Two gains at two drags'", "'Other'", "--overwrite");
    assertThatThrownBy(() -> folder.requireNoOther(cases(2, 4)))
        .hasMessageContaining("firm_model.defaults.drag-1");
    assertThatCode(() -> StudyCampaigns.prepare(renamed, out.toString(), true))
        .doesNotThrowAnyException();
    for (Study edited : List.of(study, cases(0, 1), cases(1, 3))) {
      assertThatCode(() -> folder.requireNoOther(edited)).doesNotThrowAnyException();
    }
  }

  @Test
  void aStudyWithNoStoredNameIsKnownByItsCases() throws IOException {
    StudyFolder folder = new StudyFolder(Location.of(RELEASED + "study"));

    assertThatCode(() -> folder.requireNoOther(study)).doesNotThrowAnyException();
    assertThatThrownBy(() -> folder.requireNoOther(cases(0, 2)))
        .hasMessageContainingAll("soft_model.defaults.drag-1", "--overwrite");
  }

  private Study cases(int from, int to) {
    return new Study(study.name(), study.swept(), study.cases().subList(from, to));
  }
}
