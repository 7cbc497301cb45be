package io.rootward.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.rootward.events.EventJson;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * A client of the HTTP API that gives up soon, for tests in which the other side comes and goes.
 */
public record Api(HttpClient client, String url, String token) {
  private static final Duration SOON = Duration.ofSeconds(5);
  private static final HttpClient PLAIN =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  public Api(String url, String token) {
    this(PLAIN, url, token);
  }

  /** A body that is not text is sent as JSON. */
  public HttpResponse<String> send(String method, String path, Object body)
      throws IOException, InterruptedException {
    return send(method, path, body, SOON);
  }

  private HttpResponse<String> send(String method, String path, Object body, Duration timeout)
      throws IOException, InterruptedException {
    return client.send(
        HttpRequest.newBuilder(URI.create(url + path))
            .header("Authorization", "Bearer " + token)
            .header("Content-Type", "application/json")
            .timeout(timeout)
            .method(
                method,
                body == null
                    ? HttpRequest.BodyPublishers.noBody()
                    : HttpRequest.BodyPublishers.ofString(
                        body instanceof String text ? text : EventJson.write(body)))
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }

  /** Repeats a request until it is answered with something other than a server's error. */
  public String insist(String method, String path, Object body) {
    return insist(method, path, body, SOON);
  }

  /** Waits long for the answer, since a repeat of a request that was only slow would make two. */
  public String create(String path, Object body) {
    return insist("POST", path, body, Duration.ofMinutes(1));
  }

  private String insist(String method, String path, Object body, Duration timeout) {
    HttpResponse<String> answer =
        Wait.patiently()
            .alias(method + " " + path)
            .ignoreExceptionsInstanceOf(IOException.class)
            .until(() -> send(method, path, body, timeout), each -> each.statusCode() < 500);
    assertThat(answer.statusCode()).as(answer.body()).isBetween(200, 299);
    return answer.body();
  }

  public JsonNode get(String path) {
    return EventJson.read(insist("GET", path, null), JsonNode.class);
  }

  /** One field, given as a JSON pointer, of every item on every page. */
  public List<String> column(String path, String field) {
    String first = path + (path.contains("?") ? "&" : "?") + "limit=1000";
    List<String> values = new ArrayList<>();
    for (JsonNode page = get(first); ; page = get(first + "&cursor=" + page.get("next").asText())) {
      page.get("items").forEach(item -> values.add(item.at(field).asText()));
      if (!page.hasNonNull("next")) {
        return values;
      }
    }
  }
}
