package io.rootward.troubleshooting.expert;

import io.rootward.inventory.Priority;
import io.rootward.troubleshooting.expert.network.Network;
import java.util.Collection;

/** An incident's severity, from the weights of the elements that it affects. */
final class Severity {
  private static final int MAJOR = 10;
  private static final int CRITICAL = 100;

  private Severity() {}

  /** The weight of a failed element and of those that it takes with it. */
  static int weigh(Network network, String root, Collection<String> affected) {
    return weightOfRoot(priorityOf(network, root))
        + affected.stream().mapToInt(name -> weightOf(network, name)).sum();
  }

  static int weightOf(Network network, String affected) {
    return weightOf(priorityOf(network, affected));
  }

  private static Priority priorityOf(Network network, String element) {
    return network.has(element) ? network.get(element).priority() : Priority.NORMAL;
  }

  static int weightOf(Priority priority) {
    return switch (priority) {
      case LOW -> 1;
      case NORMAL -> MAJOR;
      case HIGH -> CRITICAL / 2;
      case CRITICAL -> CRITICAL;
    };
  }

  /** An ordinary element that fails and takes nothing with it is a minor matter. */
  static int weightOfRoot(Priority priority) {
    return priority.compareTo(Priority.NORMAL) > 0 ? weightOf(priority) : 0;
  }

  static String of(int weight) {
    return weight >= CRITICAL ? "critical" : weight >= MAJOR ? "major" : "minor";
  }

  /** The least weight that has this severity. */
  static int least(String severity) {
    return switch (severity) {
      case "critical" -> CRITICAL;
      case "major" -> MAJOR;
      default -> 0;
    };
  }
}
