package io.rootward.inventory.convert;

import io.rootward.inventory.InvalidInventoryException;
import io.rootward.inventory.InventoryReader;
import io.rootward.textfiles.Headroom;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the nodes and edges of a GraphML file. It reads no DTD, and so expands no entity. */
final class GraphMlParser {
  private static final int MAX_DEPTH = 64;
  private static final Pattern LEGACY_ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding=[\"'](?!utf)", Pattern.CASE_INSENSITIVE);

  /** A node or an edge. Its data is keyed by attribute name in lower case. */
  record Item(String id, String source, String target, Map<String, String> data, int line) {}

  record Graph(List<Item> nodes, List<Item> edges) {}

  private final XMLStreamReader xml;
  private final Map<String, String> attributeNames = new HashMap<>();
  private final Map<String, Map<String, String>> defaults = new HashMap<>();
  private final Graph graph = new Graph(new ArrayList<>(), new ArrayList<>());

  private GraphMlParser(XMLStreamReader xml) {
    this.xml = xml;
  }

  static Graph parse(byte[] file) throws InvalidInventoryException {
    InventoryReader.checkSize(file);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty("jdk.xml.maxElementDepth", MAX_DEPTH);
    String start = new String(file, 0, Math.min(file.length, 100), StandardCharsets.ISO_8859_1);
    try {
      return new GraphMlParser(
              LEGACY_ENCODING.matcher(start).lookingAt()
                  ? factory.createXMLStreamReader(new ByteArrayInputStream(file))
                  : factory.createXMLStreamReader(
                      new StringReader(InventoryReader.decode(file).stripLeading())))
          .document();
    } catch (XMLStreamException wrong) {
      throw new InvalidInventoryException(
          wrong.getLocation() == null ? 0 : Math.max(0, wrong.getLocation().getLineNumber()),
          "not valid XML: "
              + String.valueOf(wrong.getMessage()).replaceFirst("(?s).*Message: ", ""));
    }
  }

  private Graph document() throws XMLStreamException, InvalidInventoryException {
    if (!nextChild() || !xml.getLocalName().equals("graphml")) {
      throw new InvalidInventoryException(line(), "not GraphML: the root is not <graphml>");
    }
    children(new HashMap<>());
    while (xml.hasNext()) {
      xml.next();
    }
    return graph;
  }

  private void children(Map<String, String> data)
      throws XMLStreamException, InvalidInventoryException {
    while (nextChild()) {
      switch (xml.getLocalName()) {
        case "key" -> key();
        case "node" -> item(graph.nodes());
        case "edge" -> item(graph.edges());
        case "graph" -> children(new HashMap<>());
        case "hyperedge" ->
            throw new InvalidInventoryException(
                line(), "a hyperedge cannot become a link, which has two ends");
        case "data" -> value(attributeNames.getOrDefault(attribute("key"), attribute("key")), data);
        case "default", "NodeLabel" -> value(xml.getLocalName(), data);
        default -> children(data);
      }
    }
  }

  private void key() throws XMLStreamException, InvalidInventoryException {
    String name = attribute("attr.name").isEmpty() ? attribute("id") : attribute("attr.name");
    attributeNames.put(attribute("id"), name);
    Map<String, String> scope = defaults.computeIfAbsent(attribute("for"), kind -> new HashMap<>());
    Map<String, String> content = new HashMap<>();
    children(content);
    if (content.containsKey("default") && scope.size() < MAX_DEPTH) {
      scope.put(name.toLowerCase(Locale.ROOT), content.get("default"));
    }
  }

  private void item(List<Item> into) throws XMLStreamException, InvalidInventoryException {
    Map<String, String> data = new HashMap<>();
    Stream.of("", "all", xml.getLocalName())
        .forEach(kind -> data.putAll(defaults.getOrDefault(kind, Map.of())));
    Headroom.check();
    into.add(new Item(attribute("id"), attribute("source"), attribute("target"), data, line()));
    children(data);
  }

  /** yEd keeps a node's label in a NodeLabel, deep inside its data. */
  private void value(String name, Map<String, String> data) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    while (xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isStartElement()) {
        value(
            xml.getLocalName(),
            xml.getLocalName().matches("NodeLabel|.*Node") ? data : new HashMap<>());
      } else if (xml.isCharacters()) {
        text.append(xml.getText());
      }
    }
    if (!text.toString().isBlank()) {
      data.put(name.toLowerCase(Locale.ROOT), text.toString().strip());
    }
  }

  private boolean nextChild() throws XMLStreamException {
    while (xml.hasNext() && xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isStartElement()) {
        return true;
      }
    }
    return false;
  }

  private String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  private int line() {
    return xml.getLocation().getLineNumber();
  }
}
