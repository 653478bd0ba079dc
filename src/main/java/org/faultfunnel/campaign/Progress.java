package org.faultfunnel.campaign;

/** Hears how a campaign is getting on, on the thread that runs it. */
public interface Progress {
  /** Called when the simulation begins, a few times a second, and last with all runs done. */
  void advance(long done, long total);

  void warn(String message);

  /** All runs are stored, and the report is being made. */
  default void reviewing() {}
}
