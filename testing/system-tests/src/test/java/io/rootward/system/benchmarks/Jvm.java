package io.rootward.system.benchmarks;

import io.rootward.system.harness.Cli;
import io.rootward.system.harness.Pod;
import io.rootward.system.harness.Product;
import io.rootward.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The product's JVMs as users run them, and what they hold in memory. */
final class Jvm {
  /** More options, such as those of a profiler. */
  static final String OPTIONS = System.getenv().getOrDefault("ROOTWARD_JAVA_OPTS", "");

  private Jvm() {}

  static Product up(String address, String... options) {
    return Product.at(address)
        .environment("ROOTWARD_JAVA_OPTS", OPTIONS + " " + String.join(" ", options));
  }

  static List<String> plain() {
    return List.of(tool("java"));
  }

  /** A service of its own, not yet started. */
  static Pod service(String name, String address, Map<String, String> settings) {
    return service(Needs.checkout(), name, address, settings);
  }

  /** As it was built in another checkout. */
  static Pod service(Path checkout, String name, String address, Map<String, String> settings) {
    Map<String, String> environment = new HashMap<>(settings);
    environment.put("ROOTWARD_BIND", address);
    environment.putIfAbsent("ROOTWARD_AUTH_ADMIN_TOKEN", UUID.randomUUID().toString());
    // What a JVM chooses within the manifests' memory limit.
    environment.put("JDK_JAVA_OPTIONS", "-Xmx460m -XX:+UseSerialGC " + OPTIONS);
    return new Pod(checkout, name, address, environment, "/q/health/ready", plain());
  }

  /** Megabytes of {@code VmRSS} or {@code VmHWM}, or 0 once the process has ended. */
  static double resident(ProcessHandle process, String field) {
    try {
      return megabytes(
          Files.readString(Path.of("/proc/" + process.pid() + "/status")), field + ":");
    } catch (IOException ended) {
      return 0;
    }
  }

  /** Megabytes in the heap after a full collection. */
  static double liveHeap(ProcessHandle process) {
    String histogram = Cli.succeed(tool("jcmd"), "" + process.pid(), "GC.class_histogram");
    return Long.parseLong(histogram.strip().replaceFirst("(?s).*\\s", "")) / 1e6;
  }

  private static double megabytes(String status, String label) {
    Matcher kibibytes = Pattern.compile(label + "\\s+(\\d+)").matcher(status);
    return kibibytes.find() ? Long.parseLong(kibibytes.group(1)) * 1024 / 1e6 : 0;
  }

  private static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }
}
