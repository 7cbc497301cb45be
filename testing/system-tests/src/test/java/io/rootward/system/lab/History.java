package io.rootward.system.lab;

import com.fasterxml.jackson.databind.JsonNode;
import io.rootward.system.harness.Api;
import io.rootward.system.harness.EventStream;
import io.rootward.system.harness.EventStream.Event;
import io.rootward.system.harness.Product;
import io.rootward.system.lab.Scenario.Expected;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** All that Rootward says from now on. The event stream also shows what it later takes back. */
final class History implements AutoCloseable {
  private final Instant start = Instant.now();
  private final Api api;
  private final EventStream events;

  History(Product product) throws IOException {
    api = new Api(product.url(), product.token());
    events = new EventStream(product, "");
  }

  /** The first event that gave this root cause. */
  Optional<Event> naming(Expected expected) {
    return events.changes().stream().filter(event -> names(event, expected)).findFirst();
  }

  /** What the incident for this root cause has not yet said. */
  List<String> lacking(Expected expected) {
    Optional<Event> first = naming(expected);
    if (first.isEmpty()) {
      return List.of("no incident for " + expected.element() + finding(expected.finding()));
    }
    String id = id(first.get());
    List<String> lacking = new ArrayList<>();
    List<String> alternatives =
        events.changes().stream()
            .filter(event -> id(event).equals(id))
            .flatMap(event -> items(event.data().at("/incident/rootCause/alternatives")))
            .map(JsonNode::asText)
            .toList();
    expected.alternatives().stream()
        .filter(name -> !alternatives.contains(name))
        .forEach(name -> lacking.add(name + " is no alternative to " + expected.element()));
    JsonNode incident = api.get("/api/v1/incidents/" + id);
    if (expected.says() != null && !incident.get("summary").asText().contains(expected.says())) {
      lacking.add("the summary does not say: " + expected.says());
    }
    if (!items(incident.get("onSingleLink"))
        .map(JsonNode::asText)
        .toList()
        .containsAll(expected.onSingleLink())) {
      lacking.add("these are not all on a single link: " + expected.onSingleLink());
    }
    List<String> affected = api.column("/api/v1/incidents/" + id + "/affected", "/name");
    expected.affected().stream()
        .filter(name -> !affected.contains(name))
        .forEach(name -> lacking.add(name + " is not affected by " + expected.element()));
    return lacking;
  }

  /** What the incident for this root cause does not yet show of the routers' own words. */
  List<String> lackingFromTheLog(Expected expected) {
    List<String> lacking = new ArrayList<>();
    naming(expected)
        .map(event -> "/api/v1/incidents/" + id(event))
        .ifPresent(
            incident -> {
              if (expected.logged() != null
                  && items(api.get(incident + "/tree").get("nodes"))
                      .flatMap(problem -> items(problem.get("evidence")))
                      .filter(evidence -> evidence.get("kind").asText().equals("syslog"))
                      .noneMatch(line -> line.get("text").asText().contains(expected.logged()))) {
                lacking.add("no log line says: " + expected.logged());
              }
              List<String> changes =
                  items(api.get(incident).get("changes"))
                      .limit(2)
                      .map(one -> one.get("text").asText())
                      .toList();
              if (expected.changed() != null
                  && (changes.isEmpty()
                      || !changes.get(0).contains(expected.changed())
                      || changes.lastIndexOf(changes.get(0)) > 0)) {
                lacking.add(
                    "the changes do not begin with this alone: "
                        + expected.changed()
                        + ", but "
                        + changes);
              }
            });
    return lacking;
  }

  /** The kind of finding that the incident for this root cause has now. */
  String findingOf(Expected expected) {
    return naming(expected)
        .map(
            event ->
                api.get("/api/v1/incidents/" + id(event)).at("/rootCause/finding/kind").asText())
        .orElse("");
  }

  int opened() {
    return (int) events.changes().stream().map(History::id).distinct().count();
  }

  List<String> gaps() {
    return api.column("/api/v1/gaps", "/element");
  }

  boolean hasResolved(Expected expected) {
    return events.changes().stream()
        .anyMatch(event -> event.name().equals("resolved") && names(event, expected));
  }

  /** Each incident that ever gave another root cause, or gave a right one a second time. */
  List<String> wrongIncidents(Scenario scenario) {
    List<String> wrong = new ArrayList<>();
    List<String> seen = new ArrayList<>();
    for (Event event : events.changes()) {
      if (!seen.contains(id(event)) && !isRight(event, scenario)) {
        seen.add(id(event));
        wrong.add(describe(event));
      }
    }
    return wrong;
  }

  private boolean isRight(Event event, Scenario scenario) {
    return scenario.incidents().stream()
        .anyMatch(each -> names(event, each) && id(naming(each).orElseThrow()).equals(id(event)));
  }

  /** Whether no problem is open, and the stream has told of the end of every incident. */
  boolean isQuiet() {
    List<Event> changes = events.changes();
    return api.get("/api/v1/problems?open=true&limit=1").get("items").isEmpty()
        && api.get("/api/v1/incidents?state=open&limit=1").get("items").isEmpty()
        && api.column("/api/v1/incidents?since=" + start, "/id").stream()
            .allMatch(id -> changes.stream().anyMatch(event -> id(event).equals(id)));
  }

  Optional<Instant> firstProblem(Instant after) {
    return api.column("/api/v1/problems?since=" + after, "/openedAt").stream()
        .map(Instant::parse)
        .min(Comparator.naturalOrder());
  }

  Optional<Instant> firstLinkDownTrap() {
    return problems()
        .flatMap(problem -> items(problem.get("evidence")))
        .filter(each -> each.at("/trap/name").asText().equals("linkDown"))
        .map(History::time)
        .min(Comparator.naturalOrder());
  }

  /** Every change of an incident, then every problem with its evidence. */
  String report() {
    StringBuilder text = new StringBuilder("Incidents:\n");
    events.changes().forEach(event -> text.append("  " + describe(event) + "\n"));
    text.append("Gaps: " + api.get("/api/v1/gaps").get("items") + "\n");
    text.append("Problems:\n");
    problems()
        .forEach(
            problem -> {
              text.append(
                  "  %s %s of %s: %s, closed %s\n"
                      .formatted(
                          problem.get("openedAt").asText(),
                          problem.get("type").asText(),
                          problem.at("/element/name").asText(),
                          problem.get("status").asText(),
                          problem.get("closedAt").asText("never")));
              for (JsonNode each : problem.get("evidence")) {
                text.append("      %s %s\n".formatted(time(each), each.get("text").asText()));
              }
            });
    return text.toString();
  }

  private Stream<JsonNode> problems() {
    return api.column("/api/v1/problems?since=" + start, "/id").stream()
        .map(id -> api.get("/api/v1/problems/" + id))
        .sorted(Comparator.comparing(problem -> Instant.parse(problem.get("openedAt").asText())));
  }

  private static boolean names(Event event, Expected expected) {
    JsonNode cause = event.data().at("/incident/rootCause");
    return cause.at("/element/name").asText().equals(expected.element())
        && (expected.finding() == null
            || Arrays.asList(expected.finding(), expected.then())
                .contains(cause.at("/finding/kind").asText()));
  }

  private static String describe(Event event) {
    JsonNode incident = event.data().get("incident");
    JsonNode cause = incident.get("rootCause");
    return "%s %s %s%s, alternatives %s, %s affected, %s: %s"
        .formatted(
            time(event.data()),
            event.name(),
            cause.at("/element/name").asText(),
            finding(cause.at("/finding/kind").textValue()),
            cause.get("alternatives"),
            incident.get("affectedCount"),
            incident.get("resolution").asText("open"),
            incident.get("summary").asText());
  }

  private static String finding(String kind) {
    return kind == null ? "" : " (" + kind + ")";
  }

  private static String id(Event event) {
    return event.data().at("/incident/id").asText();
  }

  private static Instant time(JsonNode node) {
    return Instant.parse(node.get("time").asText());
  }

  private static Stream<JsonNode> items(JsonNode array) {
    return StreamSupport.stream(array.spliterator(), false);
  }

  @Override
  public void close() throws IOException {
    events.close();
  }
}
