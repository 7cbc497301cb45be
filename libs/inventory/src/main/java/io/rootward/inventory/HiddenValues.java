package io.rootward.inventory;

import io.rootward.inventory.document.Node;
import java.net.URI;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An inventory for those who may not see its credentials. Proper secrets are only named there, but
 * a URL is often a credential too.
 */
public final class HiddenValues {
  public static final String MARK = "(hidden)";

  /** Names that say that their value is a credential. */
  public static final Pattern SECRET_NAME =
      Pattern.compile("(?i)communit|passw|secret|token|key$|authorization");

  private static final Set<String> URL_KEYS = Set.of("http", "url", "prometheus", "netbox");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([A-Za-z_][\\w-]*)}");
  private static final Pattern AFTER_HOST = Pattern.compile("(?s)(?<=://)([^/?#]*+)(?!/?$).+");
  private static final Pattern QUERY = Pattern.compile("(?s)[?#].*");

  /** What a text becomes, given the path to it. Lists add nothing to the path. */
  private interface Change extends BinaryOperator<String> {}

  private HiddenValues() {}

  /** The URL up to its query. */
  public static String ofCheck(URI url) {
    return withoutQuery(url.toString());
  }

  /** The URL up to its path. */
  public static String ofWebhook(URI url) {
    return withoutPath(url.toString());
  }

  /**
   * Hides the path of each repair webhook, the query of each other URL, the variables that fill
   * such a query or are named like secrets, and all under {@code x-} keys.
   */
  public static Node hide(Node.Mapping document) {
    Set<String> inQueries = new HashSet<>();
    change(
        "",
        document,
        (path, text) -> {
          Matcher query = QUERY.matcher(text);
          if (isUrl(path, text) && query.find()) {
            PLACEHOLDER.matcher(query.group()).results().forEach(v -> inQueries.add(v.group(1)));
          }
          return text;
        });
    return change("", document, (path, text) -> hide(path, text, inQueries));
  }

  /** Refuses a document that {@link #hide} gave, since storing it would lose the credentials. */
  public static void refuse(Node.Mapping document) throws InvalidInventoryException {
    Faults faults = new Faults();
    refuse("", document, faults);
    faults.throwIfAny();
  }

  private static void refuse(String path, Node node, Faults faults) {
    if (node instanceof Node.Mapping mapping) {
      mapping.entries().forEach(entry -> refuse(child(path, entry.key()), entry.value(), faults));
    } else if (node instanceof Node.Sequence sequence) {
      for (int i = 0; i < sequence.items().size(); i++) {
        refuse(path + "[" + i + "]", sequence.items().get(i), faults);
      }
    } else if (node instanceof Node.Text text && isHidden(text.value())) {
      faults.add(
          text.line(),
          path,
          "is hidden in this copy of the inventory; get the file with an administrator's token");
    }
  }

  private static boolean isHidden(String text) {
    return text.equals(MARK) || text.endsWith("/" + MARK) || text.endsWith("?" + MARK);
  }

  private static String hide(String path, String text, Set<String> inQueries) {
    String key = keyOf(path);
    boolean variable = path.startsWith("elements.vars.");
    if (path.startsWith("x-")
        || (variable && (inQueries.contains(key) || SECRET_NAME.matcher(key).find()))) {
      return MARK;
    }
    if (key.equals("webhook") || key.equals("repair")) {
      return withoutPath(text);
    }
    return isUrl(path, text) ? withoutQuery(text) : text;
  }

  private static boolean isUrl(String path, String text) {
    String key = keyOf(path);
    return URL_KEYS.contains(key)
        || (text.contains("://") && !key.equals("name") && !key.equals("query"));
  }

  private static String withoutQuery(String text) {
    int url = Math.max(0, text.indexOf("://"));
    return text.substring(0, url) + QUERY.matcher(text.substring(url)).replaceFirst("?" + MARK);
  }

  private static String withoutPath(String url) {
    return AFTER_HOST.matcher(url).replaceFirst("$1/" + MARK);
  }

  private static Node change(String path, Node node, Change change) {
    if (node instanceof Node.Mapping mapping) {
      return new Node.Mapping(
          mapping.entries().stream()
              .map(
                  e ->
                      new Node.Entry(
                          e.key(), change(child(path, e.key()), e.value(), change), e.line()))
              .toList(),
          node.line());
    }
    if (node instanceof Node.Sequence sequence) {
      return new Node.Sequence(
          sequence.items().stream().map(item -> change(path, item, change)).toList(), node.line());
    }
    if (node instanceof Node.Text text) {
      String changed = change.apply(path, text.value());
      return changed.equals(text.value()) ? node : new Node.Text(changed, node.line());
    }
    return node;
  }

  private static String child(String path, String key) {
    return path.isEmpty() ? key : path + "." + key;
  }

  private static String keyOf(String path) {
    return path.substring(path.lastIndexOf('.') + 1);
  }
}
