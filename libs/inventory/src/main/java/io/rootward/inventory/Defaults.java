package io.rootward.inventory;

import io.rootward.protocols.gdt.ProblemType;
import io.rootward.textfiles.Headroom;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** What the domain, or a class, gives to elements that do not say it themselves. */
record Defaults(
    Map<ProblemType, List<Field>> checks,
    Repair repair,
    AccessReader.SnmpSettings snmp,
    Priority priority) {
  private static final Set<ProblemType> REPAIRED_BY_DEFAULT =
      Set.of(ProblemType.BAD_HW, ProblemType.LOW_C, ProblemType.HIGH_D);

  private static final int MAX_HEADERS = 20;
  private static final Pattern HEADER = Pattern.compile("[\\w-]{1,100}");
  private static final Pattern OUR_HEADER =
      Pattern.compile(
          "(?i)webhook-.*|content-(type|length)|idempotency-key|host|connection|transfer-encoding"
              + "|upgrade|expect");

  static Defaults ofDomain(Field root) {
    return new Defaults(
        Map.of(),
        repair(root.get("repair")).orElse(new Repair.Unspecified()),
        AccessReader.snmp(root.get("snmp")),
        Priority.NORMAL);
  }

  Defaults forClass(Field section) {
    section.has(Shape.CLASS);
    return new Defaults(
        checks(section.get("checks")),
        repair(section.get("repair")).orElse(repair),
        AccessReader.snmp(section.get("snmp")).over(snmp),
        priority(section).orElse(priority));
  }

  static Optional<Priority> priority(Field section) {
    return section.get("priority").as(text -> Values.oneOf(text, Priority.class));
  }

  /** A {@code checks} section: {@code auto}, checks by type, or a list of both. */
  static Map<ProblemType, List<Field>> checks(Field section) {
    Map<ProblemType, List<Field>> checks = new EnumMap<>(ProblemType.class);
    BiConsumer<ProblemType, List<Field>> add =
        (type, more) -> checks.computeIfAbsent(type, unused -> new ArrayList<>()).addAll(more);
    for (Field field : section.items()) {
      if (field.is(CheckReader.AUTO)) {
        CheckReader.AUTO_TYPES.forEach(type -> add.accept(type, List.of(field)));
      } else if (field.has(Shape.CHECKS)) {
        field
            .entries()
            .forEach(
                (key, check) ->
                    ProblemType.parse(key).ifPresent(type -> add.accept(type, members(check))));
      }
    }
    return checks;
  }

  private static List<Field> members(Field check) {
    if (check.required().isPresent() && check.items().isEmpty()) {
      check.fault("is an empty list; write none for no check");
    }
    return check.items();
  }

  static Optional<Repair> repair(Field field) {
    // Every element comes here, also those that aliases make from no new part of the document.
    Headroom.check();
    if (!field.isMapping()) {
      return field.as(Defaults::repairInAWord);
    }
    field.has(Shape.WEBHOOK);
    List<ProblemType> types = field.get("for").each(Values::problemType);
    if (types.contains(ProblemType.LOW_H) || types.contains(ProblemType.HIGH_U)) {
      field.get("for").fault("lowH and highU are symptoms; name a cause such as badHW or lowC");
    }
    Set<ProblemType> handles =
        field.get("for").isPresent() ? Set.copyOf(types) : REPAIRED_BY_DEFAULT;
    boolean approval = field.get("approval").flag(false);
    int attempts = field.get("attempts").integer(1, 100).orElse(1);
    Map<String, Secret> headers = headers(field.get("headers"));
    Secret signingSecret = AccessReader.secret(field.get("signingSecret")).orElse(null);
    return field
        .get("webhook")
        .required()
        .as(Values::url)
        .map(url -> new Repair.Webhook(url, handles, approval, attempts, headers, signingSecret));
  }

  private static Map<String, Secret> headers(Field section) {
    Map<String, Field> given = section.entries();
    if (given.size() > MAX_HEADERS) {
      section.fault("has more than " + MAX_HEADERS + " headers");
    }
    Map<String, Secret> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    given.forEach(
        (name, value) -> {
          if (!HEADER.matcher(name).matches()) {
            value.fault("is not the name of a header: use letters, digits and hyphens");
          } else if (OUR_HEADER.matcher(name).matches()) {
            value.fault("is a header that Rootward sets itself");
          } else if (headers.containsKey(name)) {
            value.fault("the header is repeated");
          } else {
            AccessReader.secret(value.required()).ifPresent(secret -> headers.put(name, secret));
          }
        });
    return Map.copyOf(headers);
  }

  private static Repair repairInAWord(String word) {
    return switch (word) {
      case "operator" -> new Repair.Operator();
      case "none" -> new Repair.None();
      default ->
          throw new IllegalArgumentException(
              Fault.quote(word) + " is not operator, none or {webhook: URL}");
    };
  }
}
