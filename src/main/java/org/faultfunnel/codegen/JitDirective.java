package org.faultfunnel.codegen;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.Files;

import java.lang.management.ManagementFactory;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/** Keeps the JIT's first tier away from vector kernels. It takes half as long over them as the second tier, and they gain next to nothing. */
final class JitDirective {
  static final String VECTOR_KERNEL = "VectorKernel";

  private static boolean isGiven;

  private JitDirective() {}

  /** HotSpot reads directives only from a file. It is done here, and not by an option, so that executors get it too. */
  static synchronized void give() {
    if (isGiven) {
      return;
    }
    isGiven = true;
    try {
      Path file = Files.createTempFile("faultfunnel", ".json");
      try {
        Files.writeString(file, "[{match: \"%s/%s.block*\", c1: {Exclude: true}}]".formatted(Janino.PACKAGE.replace('.', '/'), VECTOR_KERNEL));
        ManagementFactory.getPlatformMBeanServer().invoke(new ObjectName("com.sun.management:type=DiagnosticCommand"), "compilerDirectivesAdd",
            new Object[] {new String[] {file.toString()}}, new String[] {String[].class.getName()});
      } finally {
        Files.delete(file);
      }
    } catch (IOException | JMException | JMRuntimeException e) {
      // The kernel then only warms up more slowly.
    }
  }
}
