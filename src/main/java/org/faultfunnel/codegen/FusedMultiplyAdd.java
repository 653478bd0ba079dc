package org.faultfunnel.codegen;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/** The instruction that kernels rest on. Without it, the JVM gets the same bits by BigDecimal. */
public final class FusedMultiplyAdd {
  private static final boolean EMULATED = askJvm();

  private FusedMultiplyAdd() {}

  public static boolean isEmulated() {
    return EMULATED;
  }

  /** What to tell the user, if this JVM emulates it. */
  public static Optional<String> warning() {
    return EMULATED ? Optional.of(lackedBy("this JVM")) : Optional.empty();
  }

  /** The warning, with {@code jvm} for its subject. */
  public static String lackedBy(String jvm) {
    return jvm
        + " has no hardware FMA (fused multiply-add), so it simulates thousands of times more"
        + " slowly, with the same results. Remove -XX:-UseFMA and -XX:UseAVX=0 from its options,"
        + " give a virtual machine its host's processor type, or use another machine.";
  }

  private static boolean askJvm() {
    try {
      HotSpotDiagnosticMXBean jvm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return jvm != null && jvm.getVMOption("UseFMA").getValue().equals("false");
    } catch (IllegalArgumentException | LinkageError e) {
      return false; // Only HotSpot tells.
    }
  }
}
