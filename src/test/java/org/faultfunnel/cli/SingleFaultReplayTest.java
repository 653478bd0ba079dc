package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The expected values are those in the single-faults.csv that the release 0.2.0 stored. */
class SingleFaultReplayTest {
  private static final Path RELEASED = Path.of("src/test/resources/golden/release-0.2.0");

  @TempDir Path folder;

  @Test
  void aFaultsRowIsReplayedIntoItsOwnFolder() throws IOException {
    Path results = ReleasedFoldersTest.copy(RELEASED.resolve("flight"), folder);

    assertThat(replay(results, "--single-fault", "rudder2_loss").expecting(0).out())
        .contains("the worst scenario with rudder2_loss alone", "roll_damping is 0.81925")
        .containsOnlyOnce("At ")
        .contains("At 29.8548 s, rudder2 is lost");
    assertThat(results.resolve("replays/single-fault-rudder2_loss/plots.html")).exists();

    assertThat(replay(results, "--no-fault").expecting(0).out())
        .contains("roll_damping is 1.26666", "No fault occurs.");
    assertThat(results.resolve("replays/no-fault/history.csv")).exists();
  }

  @Test
  void whatNamesNoRowIsRefused() throws IOException {
    Path results = ReleasedFoldersTest.copy(RELEASED.resolve("flight"), folder);
    Path table = results.resolve("single-faults.csv");

    assertThat(replay(results).expecting(2).err()).contains("Give one of --run");
    assertThat(replay(results, "--run", "1", "--no-fault").expecting(2).err()).contains("one of");
    assertThat(replay(results, "--single-fault", "rudder2_los").expecting(2).err())
        .contains("single-faults.csv", "rudder2_loss");
    assertThat(replay(results, "--single-fault", "").expecting(2).err()).contains("--no-fault");

    Files.writeString(table, Files.readString(table).replace("24.411760244480902", ""));
    assertThat(replay(results, "--no-fault").expecting(2).err()).contains("two rows have no fault");
    Files.delete(table);
    assertThat(replay(results, "--no-fault").expecting(2).err()).contains("`faultfunnel report`");
    assertThat(results.resolve("replays")).doesNotExist();
  }

  private static Invocation replay(Path results, String... options) {
    return Invocation.withoutSpark(
        Stream.of(List.of("replay", results), List.of(options)).flatMap(List::stream).toArray());
  }
}
