package org.faultfunnel.campaign.study;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.faultfunnel.analysis.Criterion;
import org.faultfunnel.analysis.Judgement;
import org.faultfunnel.analysis.Merging;
import org.faultfunnel.campaign.tasks.Tasks;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.store.ResultsFolder;
import org.faultfunnel.store.parquet.RunRange;

/** Reads two campaigns side by side, run by run. Their parts need not match. */
final class PairedRuns {
  /** A campaign, and what counts against its runs. */
  record Side(ResultsFolder folder, List<RunRange> parts, List<Criterion> criteria)
      implements Serializable {
    /** For each criterion, a judgement of each of these runs. */
    private List<List<Judgement>> judge(RunRange range) throws IOException {
      Set<String> wanted = new HashSet<>(Set.of(ResultColumns.RUN));
      criteria.forEach(criterion -> wanted.addAll(criterion.columns()));
      List<List<Judgement>> judged =
          criteria.stream().<List<Judgement>>map(any -> new ArrayList<>()).toList();
      for (RunRange part : parts) {
        if (part.start() < range.end() && range.start() < part.end()) {
          folder
              .read(part, wanted::contains)
              .forEach(
                  rows -> {
                    long first = rows.integers(ResultColumns.RUN)[0];
                    int from = (int) Math.max(0, range.start() - first);
                    int to = (int) Math.min(rows.size(), range.end() - first);
                    for (int i = 0; from < to && i < criteria.size(); i++) {
                      judged.get(i).addAll(criteria.get(i).judge(rows).subList(from, to));
                    }
                  });
        }
      }
      return judged;
    }
  }

  private PairedRuns() {}

  /** One for each of the sides' criteria. */
  static List<Discordance> count(Side ofCase, Side ofBaseline, Tasks tasks) {
    return tasks.merged(
        tasks.shares(ofCase.parts()),
        own -> count(ofCase, ofBaseline, own),
        (one, other) -> {
          Merging.each(one, other, Discordance::merge);
          return one;
        });
  }

  private static List<Discordance> count(Side ofCase, Side ofBaseline, List<RunRange> ranges)
      throws IOException {
    List<Discordance> counts =
        Stream.generate(Discordance::new).limit(ofCase.criteria().size()).toList();
    for (RunRange range : ranges) {
      List<List<Judgement>> ours = ofCase.judge(range);
      List<List<Judgement>> theirs = ofBaseline.judge(range);
      for (int i = 0; i < counts.size(); i++) {
        for (int row = 0; row < range.size(); row++) {
          counts.get(i).add(range.start() + row, ours.get(i).get(row), theirs.get(i).get(row));
        }
      }
    }
    return counts;
  }
}
