package org.faultfunnel.job;

import org.faultfunnel.text.Figures;

/** How large a job may be. Each is far above real use, and turns a long stall into a refusal. */
public enum Limit {
  STATES(100, "states", "Select the part of the model that matters, or reduce it."),
  INPUTS(50, "inputs", "Select the columns of B that the controller uses."),
  OUTPUTS(50, "outputs", "Select the rows of C that the controller tracks."),
  RELATIVE_DEGREE(8, "funnels", "Choose outputs of a lower relative degree."),
  FAULTS(500, "faults", "Split them over several jobs."),
  PARAMETERS(500, "parameters", "Write the constant ones as numbers."),
  SIGNALS(500, "signals", "Write those that are used once where they are used."),
  DEFINITIONS(2000, "definitions", "Write those that are used once where they are used."),
  TABLE_ENTRIES(
      100_000, "numbers in tables", "Keep only the part of each table that the flight can reach."),
  TERMS(10_000, "terms, with its signals and derived parameters written out", "Simplify them."),
  MONITORS(100, "monitors", "Split them over several jobs."),
  STREAMS(
      100, "random streams of noise and turbulence", "Leave out the noise that does not matter."),
  TICKS(10_000_000, "ticks in a run", "Give a longer period, in seconds, or a shorter duration."),
  CASES(100, "cases", "Sweep fewer values, or split the study."),
  YAML_ALIASES(1000, "aliases of lists and mappings", "Write some of them out."),
  YAML_CHARACTERS(3_000_000, "characters of YAML", "Keep large matrices in files of their own."),
  FILE_BYTES(64_000_000, "bytes in a file", "Save only what the job needs."),
  CSV_NUMBERS(3_000_000, "numbers in a CSV file of matrices", "Save only what the job needs."),
  UNPACKED_BYTES(256_000_000, "bytes once unpacked", "Save only the matrices of the model.");

  public final int most;
  private final String things;
  private final String remedy;

  Limit(int most, String things, String remedy) {
    this.most = most;
    this.things = things;
    this.remedy = remedy;
  }

  public void check(long count, String position) {
    if (count > most) {
      throw new BadInputException(
          "%s: this passes the limit of %s %s. %s", position, Figures.count(most), things, remedy);
    }
  }
}
