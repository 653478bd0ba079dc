package org.faultfunnel.codegen;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/**
 * Tells the JIT how to treat the blocks of a vector kernel. Its first tier skips them, since it
 * takes half as long as the second, and they gain next to nothing. And none is inlined: several in
 * one method are too much for the JIT, which then boxes their vectors for good.
 */
final class JitDirective {
  static final String VECTOR_KERNEL = "VectorKernel";

  private static final String DIRECTIVES =
      """
      [{match: "%1$s.block*", c1: {Exclude: true}}, {match: "%1$s.*", inline: "-%1$s.block*"}]""";

  private static boolean isGiven;

  private JitDirective() {}

  /**
   * HotSpot reads directives only from a file. It is done here, and not by an option, so that
   * executors get it too.
   */
  static synchronized void give() {
    if (isGiven) {
      return;
    }
    isGiven = true;
    try {
      Path file = Files.createTempFile("faultfunnel", ".json");
      try {
        Files.writeString(
            file, DIRECTIVES.formatted(Janino.PACKAGE.replace('.', '/') + "/" + VECTOR_KERNEL));
        ManagementFactory.getPlatformMBeanServer()
            .invoke(
                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                "compilerDirectivesAdd",
                new Object[] {new String[] {file.toString()}},
                new String[] {String[].class.getName()});
      } finally {
        Files.delete(file);
      }
    } catch (IOException | JMException | JMRuntimeException e) {
      // The kernel then only warms up more slowly.
    }
  }
}
