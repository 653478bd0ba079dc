package org.faultfunnel.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** A job of one state, so that the JIT is quick, whose model is a file in another folder. */
record Cart(Path job, Path model) {
  static final int RUNS = 16_000;

  /** Three runs in ten lose their motor, so the requirement fails. */
  private static final String JOB =
      """
      format: 1
      name: One motor
      model: ../conf/cart-model.yaml
      duration: 6
      reference: {y: sin(t)}
      controller:
        funnels:
          - radius: 0.2
      faults:
        - {actuator: motor, type: loss, probability: 0.3, time: {uniform: [0, 1]}}
      sampling: {runs: %s}
      requirements:
        - {name: Stays in its funnel, holds: margin_0 > 0, failure-probability: 0.01}
      """;

  private static final String MODEL =
      "{name: cart, states: [x], inputs: [motor], outputs: [y], A: [[0]], B: [[1]], C: [[1]]}";

  static Cart in(Path folder) throws IOException {
    Path jobs = Files.createDirectories(folder.resolve("jobs"));
    Path conf = Files.createDirectories(folder.resolve("conf"));
    return new Cart(
        Files.writeString(jobs.resolve("cart.yaml"), JOB.formatted(RUNS)),
        Files.writeString(conf.resolve("cart-model.yaml"), MODEL));
  }

  /** Every row of every Parquet file, as DuckDB reads it. Double.equals compares bits. */
  static List<List<Object>> rows(Path results) throws SQLException {
    String query = "select * from '" + results + "/runs/**/*.parquet' order by run";
    try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = connection.createStatement();
        ResultSet found = statement.executeQuery(query)) {
      List<List<Object>> rows = new ArrayList<>();
      int columns = found.getMetaData().getColumnCount();
      while (found.next()) {
        List<Object> row = new ArrayList<>();
        for (int column = 1; column <= columns; column++) {
          row.add(found.getObject(column));
        }
        rows.add(row);
      }
      return rows;
    }
  }
}
