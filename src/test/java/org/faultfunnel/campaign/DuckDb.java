package org.faultfunnel.campaign;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.duckdb.DuckDBConnection;

/** An outside reader and writer of Parquet. */
public final class DuckDb {
  /**
   * Starting a database takes longer than a query. Files change between queries, so it caches none.
   */
  private static final DuckDBConnection DATABASE = start();

  private DuckDb() {}

  private static DuckDBConnection start() {
    try {
      return (DuckDBConnection)
          DriverManager.getConnection("jdbc:duckdb:;enable_external_file_cache=false");
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The rows, if the statement has any. */
  public static List<List<Object>> query(String sql) throws SQLException {
    try (Connection connection = DATABASE.duplicate();
        Statement statement = connection.createStatement()) {
      List<List<Object>> rows = new ArrayList<>();
      if (statement.execute(sql)) {
        ResultSet result = statement.getResultSet();
        while (result.next()) {
          List<Object> row = new ArrayList<>();
          for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
            row.add(result.getObject(column));
          }
          rows.add(row);
        }
      }
      return rows;
    }
  }
}
