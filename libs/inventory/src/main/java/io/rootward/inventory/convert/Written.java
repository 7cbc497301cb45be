package io.rootward.inventory.convert;

import io.rootward.inventory.document.Node;
import java.util.List;
import java.util.stream.Stream;

/** Reads an element as a document has it, before anything says that it is valid. */
public final class Written {
  private Written() {}

  public static String name(Node.Mapping element) {
    return element.text("name").orElse("");
  }

  /** The key's items that are plain values. */
  public static List<String> texts(Node.Mapping element, String key) {
    return element.list(key).stream()
        .flatMap(item -> item instanceof Node.Text text ? Stream.of(text.value()) : Stream.empty())
        .toList();
  }

  /** A link's ports, in the order of its routers. An import may have left them in its variables. */
  public static List<String> ports(Node.Mapping link) {
    return link.get("ports").isPresent()
        ? texts(link, "ports")
        : Stream.of("fromport", "toport")
            .flatMap(key -> link.mapping("vars").text(key).stream())
            .toList();
  }
}
