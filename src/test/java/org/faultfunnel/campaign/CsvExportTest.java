package org.faultfunnel.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.faultfunnel.reference.ReferenceCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvExportTest {
  @Test
  void textStaysTextAndNumbersStayNumbers(@TempDir Path out) throws IOException {
    ResultsFolder folder = new ResultsFolder(Location.of(out.toString()));
    Manifest manifest = Manifest.running(ReferenceCase.named("paper").job(), "", null, 3, "");
    folder.commit(
        folder.part(new RunRange(0, 3)),
        List.of(
            TableColumn.number("-x", (String text) -> -1.5),
            TableColumn.text("a,b", (String text) -> text)),
        List.of("=1+1", "say \"hi\"\nthen", "руль").iterator());
    folder.finish(manifest.completed(List.of(), new Manifest.Timings(0, 0, 0)));

    StringBuilder csv = new StringBuilder();
    CsvExport.write(out.toString(), "runs", csv);

    assertThat(csv.toString())
        .isEqualTo("'-x,\"a,b\"\n-1.5,'=1+1\n-1.5,\"say \"\"hi\"\"\nthen\"\n-1.5,руль\n");
  }
}
