package io.rootward.inventory.document;

import io.rootward.textfiles.Headroom;
import java.util.regex.Pattern;

/** Parses YAML or JSON, whichever the text is. */
public final class Documents {
  static final int MAX_DEPTH = 32;
  static final int MAX_NODES = 3_000_000;

  private static final Pattern OPENS_AS_JSON = Pattern.compile("\\s*(//|\\{\\s*[\"}/])");

  private Documents() {}

  public static Node parse(String text) throws SyntaxException {
    if (!opensAsJson(text)) {
      return YamlParser.parse(text);
    }
    try {
      return JsonTreeParser.parse(text);
    } catch (SyntaxException notJson) {
      try {
        return YamlParser.parse(text);
      } catch (SyntaxException notYamlEither) {
        throw notJson;
      }
    }
  }

  public static boolean opensAsJson(String text) {
    return OPENS_AS_JSON.matcher(text).lookingAt();
  }

  static void checkLimits(int line, int depth, long nodes) throws SyntaxException {
    Headroom.check();
    if (depth > MAX_DEPTH) {
      throw new SyntaxException(line, "nested more than " + MAX_DEPTH + " levels deep");
    }
    if (nodes > MAX_NODES) {
      throw new SyntaxException(
          line, "more than " + MAX_NODES + " values, counting those that aliases repeat");
    }
  }
}
