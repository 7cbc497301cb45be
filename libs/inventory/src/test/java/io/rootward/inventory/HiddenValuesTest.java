package io.rootward.inventory;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rootward.inventory.document.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HiddenValuesTest {
  private static final String FILE =
      """
      domain: a.example
      x-hooks: {restart: &restart {webhook: "https://hooks.example/SECRET"}}
      prometheus: "http://prometheus.example/?token=SECRET"
      netbox: {url: "https://netbox.example/#SECRET"}
      repair: {webhook: "https://hooks.example?SECRET"}
      classes:
        web:
          repair: *restart
          checks: {lowH: [{http: "${scheme}://${name}/${page}?key=${k}"}, {http: "${whole}"}]}
      elements:
        - name: a
          class: web
          description: Is it up? See http://wiki.example/a?key=SECRET
          vars: {scheme: http, page: ready, k: SECRET, whole: "http://a/?SECRET", apiToken: SECRET}
        - name: b
          checks: {lowH: {operator: "Is it lit?"}}
          repair: {webhook: "http://[2001:db8::1]:8080/"}
      """;

  @Test
  void hidesEveryCredentialAndKeepsTheRest() throws Exception {
    Node.Mapping document = parse(FILE);
    assertThat(InventoryReader.read(document).toString()).doesNotContain("SECRET");
    assertThat(InventoryWriter.json(HiddenValues.hide(document)))
        .doesNotContain("SECRET")
        .contains(
            "https://hooks.example/(hidden)",
            "${scheme}://${name}/${page}?(hidden)",
            "\"ready\"",
            "Is it up? See http://wiki.example/a?(hidden)",
            "Is it lit?",
            "\"http://[2001:db8::1]:8080/\"");
  }

  @Test
  void refusesOnlyTheHiddenForm() throws Exception {
    HiddenValues.refuse(parse(FILE));
    Node.Mapping hidden = parse(InventoryWriter.yaml(HiddenValues.hide(parse(FILE))));
    assertThatThrownBy(() -> HiddenValues.refuse(hidden))
        .hasMessageContainingAll("repair.webhook: is hidden", "elements[0].vars.k: is hidden");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          headers: {X-Key: written-out}                                | a secret is not written
          signingSecret: whsec_abc                                     | a secret is not written
          headers: {Host: {file: a}}                                   | sets itself
          headers: {"a: b": {file: a}}                                 | not the name of a header
          headers: {X-Key: {file: a}, x-key: {file: b}}                | repeated
          headers: {X-Key: {env: HOME}}                                | ROOTWARD_SECRET_
          """)
  void refusesARepairsWrongSecrets(String keys, String reason) {
    String file = "domain: a.example\nelements: [{name: a, repair: {webhook: 'http://a/', %s}}]";
    assertThatThrownBy(() -> InventoryReader.read(parse(file.formatted(keys))))
        .hasMessageContaining(reason);
  }

  private static Node.Mapping parse(String text) throws InvalidInventoryException {
    return InventoryReader.parse(text.getBytes(UTF_8));
  }
}
