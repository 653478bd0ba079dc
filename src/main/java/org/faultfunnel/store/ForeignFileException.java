package org.faultfunnel.store;

import java.io.IOException;
import org.faultfunnel.store.file.Location;

/** A file that is sound in itself, but of another campaign. */
public final class ForeignFileException extends IOException {
  ForeignFileException(Location file, String evidence) {
    super("%s is from another campaign: %s.".formatted(file, evidence));
  }
}
