package org.faultfunnel.cli;

import java.util.ArrayList;
import java.util.List;
import org.faultfunnel.job.check.JobWarnings;
import org.faultfunnel.model.job.Job;

/** What {@code check} warns of in any job, whether or not the theorem is about it. */
record CheckWarnings(List<String> sentences, List<CheckedTable> tables) {
  static CheckWarnings of(Job job) {
    List<CheckedTable> tables = CheckedTable.thatAreLeft(job);
    List<String> sentences = new ArrayList<>(JobWarnings.of(job));
    sentences.addAll(JobWarnings.ofNominalAnalysis(job));
    tables.forEach(table -> sentences.add(table.warning()));
    return new CheckWarnings(sentences, tables);
  }
}
