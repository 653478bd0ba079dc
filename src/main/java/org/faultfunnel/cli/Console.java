package org.faultfunnel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;

/**
 * Where results and messages go.
 *
 * @param out not a PrintWriter, which would hide the error of a full disk
 * @param terminal whether {@code err} can redraw a line
 */
record Console(Writer out, PrintWriter err, boolean terminal) {
  void print(String text) throws IOException {
    out.append(text).flush();
  }

  /** Java cannot tell whether standard error is a terminal, so the launcher says. */
  static Console ofProcess() {
    return new Console(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8)),
        new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true),
        Boolean.getBoolean("faultfunnel.terminal"));
  }
}
