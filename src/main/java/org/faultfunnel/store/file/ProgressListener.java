package org.faultfunnel.store.file;

/** Hears how a campaign is getting on, on the thread that runs it. */
public interface ProgressListener {

  /** Called when the simulation begins, a few times a second, and last with all runs done. */
  default void advance(long done, long total) {}

  void warn(String message);

  /** Tells what is going on, where nothing is wrong. */
  default void note(String message) {}

  /** All runs are stored, and the report is being made. It is called again as the work goes on. */
  default void reviewing(String step) {}
}
