package org.faultfunnel.analysis;

/** Consecutive stored runs, column by column. */
public interface Rows {
  int size();

  /** Any column but a text: NaN for a null, and 0 or 1 for a flag. */
  double[] numbers(String column);

  long[] integers(String column);

  /** Empty for a null. */
  String[] texts(String column);
}
