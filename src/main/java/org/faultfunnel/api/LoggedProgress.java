package org.faultfunnel.api;

import org.faultfunnel.store.file.ProgressListener;
import org.slf4j.LoggerFactory;

/** A library has no screen, so its warnings go to Spark's log. */
final class LoggedProgress implements ProgressListener {
  @Override
  public void advance(long done, long total) {}

  @Override
  public void warn(String message) {
    LoggerFactory.getLogger(FaultJob.class).warn(message);
  }
}
