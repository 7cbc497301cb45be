package io.rootward.inventory.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Builds the tree from SnakeYAML's events. Tags are ignored and nothing is converted. An alias
 * counts towards the limits as a copy would, so many small ones pass and an alias bomb is refused.
 */
final class YamlParser {
  /** SnakeYAML takes quadratic time over a long line. */
  private static final int MAX_LINE = 65_536;

  private static final int CHARACTERS_PER_NODE = 32;
  private static final Set<String> NULLS = Set.of("", "~", "null");

  /** What text copied from a web page has in its indentation, or after a key. */
  private static final Pattern PASTED_SPACE = Pattern.compile("[ -]*+(\\w++:)?\\xa0");

  private record Anchored(Node node, long nodes, int height) {}

  private final Parser parser;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private final String[] recent = new String[1024];
  private long nodes;
  private int deepest;

  private YamlParser(String text) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    parser = new ParserImpl(new StreamReader(text), options);
  }

  static Node parse(String text) throws SyntaxException {
    checkLines(text);
    try {
      return new YamlParser(text).document();
    } catch (MarkedYAMLException wrong) {
      throw new SyntaxException(wrong.getProblemMark().getLine() + 1, explain(wrong));
    } catch (YAMLException wrong) {
      throw new SyntaxException(1, "not valid YAML: " + wrong.getMessage());
    }
  }

  private static void checkLines(String text) throws SyntaxException {
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next();
      if (line.length() > MAX_LINE) {
        throw new SyntaxException(number, "a YAML line has at most " + MAX_LINE + " characters");
      }
      if (PASTED_SPACE.matcher(line).lookingAt()) {
        throw new SyntaxException(number, "a no-break space (U+00A0) where YAML wants a plain one");
      }
      OptionalInt odd = line.codePoints().filter(c -> !StreamReader.isPrintable(c)).findFirst();
      if (odd.isPresent()) {
        throw new SyntaxException(
            number, String.format("YAML does not allow the character U+%04X", odd.getAsInt()));
      }
    }
  }

  private static String explain(MarkedYAMLException wrong) {
    String problem = String.valueOf(wrong.getProblem());
    if (problem.contains("(TAB)")) {
      return "not valid YAML: a tab where YAML wants spaces";
    }
    String context =
        wrong.getContext() == null || wrong.getContextMark() == null
            ? ""
            : " (%s from line %d)"
                .formatted(wrong.getContext(), wrong.getContextMark().getLine() + 1);
    return "not valid YAML: " + problem + context;
  }

  private Node document() throws SyntaxException {
    Node root = new Node.Empty(1);
    parser.getEvent();
    while (!parser.getEvent().is(Event.ID.StreamEnd)) {
      Node next = value(0);
      parser.getEvent();
      if (root instanceof Node.Empty) {
        root = next;
      } else if (!(next instanceof Node.Empty)) {
        throw new SyntaxException(next.line(), "a second YAML document; a file holds one domain");
      }
    }
    return root;
  }

  private Node value(int depth) throws SyntaxException {
    NodeEvent event = (NodeEvent) parser.getEvent();
    int line = event.getStartMark().getLine() + 1;
    if (event instanceof AliasEvent) {
      return alias(event.getAnchor(), line, depth);
    }
    long nodesBefore = nodes;
    int deepestBefore = deepest;
    deepest = depth;
    Documents.checkLimits(line, depth, ++nodes);
    Node node;
    if (event instanceof ScalarEvent scalar) {
      nodes += scalar.getValue().length() / CHARACTERS_PER_NODE;
      boolean empty = scalar.isPlain() && NULLS.contains(scalar.getValue());
      node = empty ? new Node.Empty(line) : new Node.Text(shared(scalar.getValue()), line);
    } else {
      node = event.is(Event.ID.MappingStart) ? mapping(line, depth) : sequence(line, depth);
    }
    if (event.getAnchor() != null) {
      anchors.put(event.getAnchor(), new Anchored(node, nodes - nodesBefore, deepest - depth));
    }
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  /** Keys and many values repeat, and the collector copies the whole of a large tree. */
  private String shared(String text) {
    int place = Math.floorMod(text.hashCode(), recent.length);
    if (!text.equals(recent[place])) {
      recent[place] = text;
    }
    return recent[place];
  }

  private Node alias(String name, int line, int depth) throws SyntaxException {
    Anchored anchored = anchors.get(name);
    if (anchored == null) {
      throw new SyntaxException(line, "the alias *" + name + " has no finished anchor before it");
    }
    nodes += anchored.nodes();
    deepest = Math.max(deepest, depth + anchored.height());
    Documents.checkLimits(line, deepest, nodes);
    return anchored.node();
  }

  private Node sequence(int line, int depth) throws SyntaxException {
    List<Node> items = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      items.add(value(depth + 1));
    }
    parser.getEvent();
    return new Node.Sequence(List.copyOf(items), line);
  }

  private Node mapping(int line, int depth) throws SyntaxException {
    List<Node.Entry> entries = new ArrayList<>();
    List<Node> merged = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      Node key = value(depth + 1);
      if (!(key instanceof Node.Text text)) {
        throw new SyntaxException(key.line(), "a key must be text; quote values that hold { or [");
      }
      Node value = value(depth + 1);
      if (text.value().equals("<<")) {
        merged.addAll(value instanceof Node.Sequence list ? list.items() : List.of(value));
      } else {
        entries.add(new Node.Entry(text.value(), value, key.line()));
      }
    }
    parser.getEvent();
    if (!merged.isEmpty()) {
      merge(merged, entries);
    }
    return new Node.Mapping(List.copyOf(entries), line);
  }

  private static void merge(List<Node> sources, List<Node.Entry> entries) throws SyntaxException {
    Set<String> keys = new HashSet<>();
    entries.forEach(entry -> keys.add(entry.key()));
    for (Node source : sources) {
      if (!(source instanceof Node.Mapping mapping)) {
        throw new SyntaxException(source.line(), "<< merges only keys with their values");
      }
      mapping.entries().stream().filter(entry -> keys.add(entry.key())).forEach(entries::add);
    }
  }
}
