package io.rootward.inventory.convert;

import io.rootward.inventory.Fault;
import io.rootward.inventory.InvalidInventoryException;
import io.rootward.inventory.Inventory;
import io.rootward.inventory.InventoryReader;
import io.rootward.inventory.document.Node;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a merged document. Nobody has seen it, so {@code elements[812]} alone is no help. */
public final class NamedFaults {
  private static final Pattern ELEMENT = Pattern.compile("elements\\[(\\d{1,9})]");

  private NamedFaults() {}

  /** As {@link InventoryReader#read}, but each fault of an element begins with its name. */
  public static Inventory read(Node.Mapping merged) throws InvalidInventoryException {
    try {
      return InventoryReader.read(merged);
    } catch (InvalidInventoryException wrong) {
      List<Node> elements = merged.list("elements");
      InvalidInventoryException named =
          new InvalidInventoryException(
              wrong.faults().stream().map(fault -> named(fault, elements)).toList());
      named.initCause(wrong);
      throw named;
    }
  }

  private static Fault named(Fault fault, List<Node> elements) {
    Matcher path = ELEMENT.matcher(fault.field());
    int index = path.lookingAt() ? Integer.parseInt(path.group(1)) : elements.size();
    if (index >= elements.size() || !(elements.get(index) instanceof Node.Mapping element)) {
      return fault;
    }
    String name = Fault.quote(Written.name(element));
    return new Fault(fault.line(), fault.field(), name + ": " + fault.message());
  }
}
