package org.faultfunnel.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.faultfunnel.analysis.verdict.CampaignVerdict;
import org.faultfunnel.analysis.verdict.Verdict;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.job.Sampling;
import org.faultfunnel.reference.ReferenceCase;
import org.faultfunnel.store.file.FolderLock;
import org.faultfunnel.store.file.Location;
import org.faultfunnel.store.parquet.RunRange;
import org.faultfunnel.store.parquet.TableColumn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvExportTest {
  @Test
  void textStaysTextAndNumbersStayNumbers(@TempDir Path out) throws IOException {
    ResultsFolder folder = new ResultsFolder(Location.of(out.toString()));
    Job job =
        ReferenceCase.named("paper")
            .job()
            .withSampling(new Sampling(3, 1, Sampling.Method.RANDOM, null));
    try (FolderLock lock = FolderLock.acquire(folder.root(), warning -> {})) {
      FolderWriter writer = new FolderWriter(folder, lock.scratch());
      writer.commit(
          new RunRange(0, 3),
          List.of(
              TableColumn.number("-x", (String text) -> -1.5),
              TableColumn.text("a,b", (String text) -> text)),
          List.of("=1+1", "say \"hi\"\nthen", "руль").iterator());
      writer.writeManifest(
          Manifest.running(job, "", null, "")
              .completed(new CampaignVerdict(Verdict.Kind.PASS, List.of()), null, 0));
    }
    StringBuilder csv = new StringBuilder();
    CsvExport.write(out.toString(), "runs", csv);

    assertThat(csv.toString())
        .isEqualTo("'-x,\"a,b\"\n-1.5,'=1+1\n-1.5,\"say \"\"hi\"\"\nthen\"\n-1.5,руль\n");
  }
}
