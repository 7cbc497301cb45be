package io.rootward.errors.definitions;

import io.rootward.protocols.wire.SafeText;
import io.rootward.textfiles.Sheet;
import io.rootward.textfiles.UnreadableFileException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * Reads YAML or JSON as written: {@code no} and {@code 010} stay text, and no tag makes objects.
 */
final class YamlDrafts {
  /** Fields of the API's entries that are worked out, so that an entry can be sent back. */
  private static final Set<String> DERIVED =
      Set.of("group", "equivalents", "known", "origin", "inheritedfrom");

  private YamlDrafts() {}

  /** Takes a list of mappings, such a list under {@code definitions}, or one mapping. */
  static List<Draft> read(String text) {
    Node root = compose(text);
    if (root instanceof MappingNode mapping
        && mapping.getValue().size() == 1
        && name(mapping.getValue().get(0)).equals("definitions")) {
      root = mapping.getValue().get(0).getValueNode();
    }
    if (root == null || root.getTag().equals(Tag.NULL)) {
      return List.of();
    }
    List<Node> items = root instanceof SequenceNode list ? list.getValue() : List.of(root);
    return items.stream().map(YamlDrafts::draft).toList();
  }

  private static @Nullable Node compose(String text) {
    LoaderOptions options = new LoaderOptions();
    options.setNestingDepthLimit(10);
    options.setMergeOnCompose(true);
    String spaced = text.replace('\u00a0', ' ');
    if (spaced.stripLeading().startsWith("{") || spaced.stripLeading().startsWith("[")) {
      // JSON allows these two, and YAML 1.1 does not.
      spaced = spaced.replace('\t', ' ').replaceAll("(\\\\\\\\)|\\\\(/)", "$1$2");
    }
    try {
      ParserImpl parser = new ParserImpl(new StreamReader(spaced), options);
      return new Composer(parser, new Resolver(), options).getSingleNode();
    } catch (MarkedYAMLException e) {
      int line = e.getProblemMark() == null ? 0 : e.getProblemMark().getLine() + 1;
      throw new UnreadableFileException(
          line, "not valid YAML or JSON: " + SafeText.of(e.getProblem()));
    } catch (YAMLException e) {
      throw new UnreadableFileException(0, "not valid YAML or JSON: " + e.getMessage());
    }
  }

  private static Draft draft(Node node) {
    Draft draft = new Draft(node.getStartMark().getLine() + 1);
    if (!(node instanceof MappingNode mapping)) {
      throw new UnreadableFileException(
          draft.line(), "a definition is a mapping with fields such as key, name and severity");
    }
    for (NodeTuple pair : mapping.getValue()) {
      String name = name(pair);
      Field field = Field.named(name).orElse(null);
      if (field == null) {
        if (!DERIVED.contains(name)) {
          draft.fault(
              SafeText.cut(name, 40, ""),
              "is not a field; the fields are " + List.of(Field.values()));
        }
      } else if (!(pair.getValueNode() instanceof ScalarNode value)) {
        draft.fault(name, "must be a single value");
      } else if (!value.getTag().equals(Tag.NULL)) {
        draft.set(field, name, value.getValue());
      }
    }
    return draft;
  }

  private static String name(NodeTuple pair) {
    return pair.getKeyNode() instanceof ScalarNode name ? Sheet.columnName(name.getValue()) : "";
  }
}
