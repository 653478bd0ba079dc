package org.faultfunnel.job.matrix;

/**
 * A matrix in a file. Entries are read on demand, so only the selected ones must be sound.
 *
 * @param description the file, and the variable if it has several, as messages name them
 */
public record StoredMatrix(String description, int rows, int columns, Entries entries) {
  public interface Entries {
    /**
     * Counted from 0.
     *
     * @throws BadInputException unless the entry is a finite real number
     */
    double at(int row, int column);
  }
}
