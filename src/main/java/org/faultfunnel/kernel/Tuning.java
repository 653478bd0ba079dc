package org.faultfunnel.kernel;

final class Tuning {
  static double of(String n, double d) {
    return Double.parseDouble(System.getProperty(n, "" + d));
  }
}
