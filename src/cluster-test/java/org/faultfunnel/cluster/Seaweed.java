package org.faultfunnel.cluster;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A SeaweedFS S3 server on 127.0.0.1, with one bucket. */
final class Seaweed implements AutoCloseable {
  static final String BUCKET = "campaigns";
  private static final String HOST = "127.0.0.1";
  private static final String WEED = System.getProperty("weed", "weed");
  private static final String IDENTITY =
      """
      {"identities": [{"name": "test", "actions": ["Admin", "Read", "Write", "List"],
        "credentials": [{"accessKey": "made-up", "secretKey": "made-up-too"}]}]}
      """;

  private final Map<String, Integer> ports = freePorts();
  private final Path home;
  private final Child server;

  Seaweed(Path home) throws IOException {
    this.home = Files.createDirectories(home);
    List<String> command = new ArrayList<>(List.of(WEED, "server", "-s3", "-dir=" + home));
    // Left to itself, it listens on every address and reports to its makers.
    command.addAll(List.of("-ip=" + HOST, "-ip.bind=" + HOST, "-master.telemetry=false"));
    command.addAll(List.of("-s3.port.iceberg=0", "-master.volumeSizeLimitMB=64", "-volume.max=32"));
    command.add("-filer.localSocket=" + home.resolve("filer.sock"));
    command.add("-s3.localSocket=" + home.resolve("s3.sock"));
    command.add("-s3.config=" + Files.writeString(home.resolve("s3.json"), IDENTITY));
    ports.forEach((flag, port) -> command.add("-" + flag + "=" + port));
    server = Child.start(new ProcessBuilder(command), home, "server");
  }

  void makeBucket() throws IOException, InterruptedException {
    server.awaitLog("Start Seaweed S3 API Server");
    Path script =
        Files.writeString(home.resolve("script"), "s3.bucket.create -name " + BUCKET + "\n");
    String master =
        "-master=%s:%s.%s".formatted(HOST, ports.get("master.port"), ports.get("master.port.grpc"));
    ProcessBuilder shell = new ProcessBuilder(WEED, "shell", master).redirectInput(script.toFile());
    try (Child child = Child.start(shell, home, "shell")) {
      child.expect(0);
    }
  }

  /** What S3A needs to reach this server, and no other host. */
  Map<String, String> clientSettings() {
    return Map.of(
        "fs.s3a.endpoint", "http://" + HOST + ":" + ports.get("s3.port"),
        "fs.s3a.endpoint.region", "us-east-1",
        "fs.s3a.path.style.access", "true",
        "fs.s3a.connection.ssl.enabled", "false",
        "fs.s3a.aws.credentials.provider", "org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider",
        "fs.s3a.access.key", "made-up",
        "fs.s3a.secret.key", "made-up-too",
        "fs.s3a.buffer.dir", home.resolve("buffer").toString());
  }

  /** The parts of a campaign's runs, each with its time, as the server's own listing has them. */
  List<String> parts(String results) {
    String path = "/buckets/%s/%s/runs/".formatted(BUCKET, results);
    URI uri = URI.create("http://" + HOST + ":" + ports.get("filer.port") + path);
    try {
      var connection = uri.toURL().openConnection(Proxy.NO_PROXY);
      connection.setRequestProperty("Accept", "application/json");
      try (var answer = connection.getInputStream()) {
        return Pattern.compile("part-[\\d-]+\\.parquet\",\"Mtime\":\"[^\"]*")
            .matcher(new String(answer.readAllBytes(), StandardCharsets.UTF_8))
            .results()
            .map(MatchResult::group)
            .toList();
      }
    } catch (IOException e) {
      return List.of(); // There is no such folder yet.
    }
  }

  @Override
  public void close() {
    server.close();
  }

  private static Map<String, Integer> freePorts() throws IOException {
    Map<String, Integer> ports = new HashMap<>();
    List<ServerSocket> held = new ArrayList<>();
    for (String service : List.of("master", "volume", "filer", "s3")) {
      for (String flag : List.of(service + ".port", service + ".port.grpc")) {
        ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        held.add(socket);
        ports.put(flag, socket.getLocalPort());
      }
    }
    for (ServerSocket socket : held) {
      socket.close();
    }
    return ports;
  }
}
