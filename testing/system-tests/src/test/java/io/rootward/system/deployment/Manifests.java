package io.rootward.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.rootward.system.harness.Cli;
import io.rootward.testing.Needs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** What Kustomize makes of a folder. */
record Manifests(List<JsonNode> resources) {
  static final List<String> SERVICES =
      List.of(
          "ui-web",
          "troubleshooting-service",
          "error-catalog-service",
          "gateway-udp",
          "gateway-sctp");

  static Path overlay(String name) {
    return Needs.checkout().resolve("k8s/overlays").resolve(name);
  }

  static Manifests render(Path folder) throws IOException {
    String yaml =
        Cli.succeed(
            Map.of("KUBECONFIG", "/dev/null"),
            List.of(Needs.tool("kubectl").toString(), "kustomize", folder.toString()));
    return new Manifests(
        new YAMLMapper().readerFor(JsonNode.class).<JsonNode>readValues(yaml).readAll());
  }

  /** Each of a Service's or a policy's, as {@code UDP 162}. */
  static List<String> ports(JsonNode list) {
    return list.valueStream()
        .map(port -> port.get("protocol").asText() + " " + port.get("port"))
        .toList();
  }

  List<JsonNode> all(String kind) {
    return resources.stream().filter(each -> each.get("kind").asText().equals(kind)).toList();
  }

  JsonNode named(String kind, String name) {
    return all(kind).stream()
        .filter(each -> each.at("/metadata/name").asText().equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("there is no " + kind + " " + name));
  }

  JsonNode pod(String service) {
    return named("Deployment", service).at("/spec/template/spec");
  }

  JsonNode container(String service) {
    return pod(service).at("/containers/0");
  }

  /** As the kubelet makes it. {@code secrets} gives the value of {@code SECRET/KEY}. */
  Map<String, String> environment(
      String service, String podName, Function<String, String> secrets) {
    Map<String, String> variables = new TreeMap<>();
    for (JsonNode from : container(service).path("envFrom")) {
      named("ConfigMap", from.at("/configMapRef/name").asText())
          .get("data")
          .properties()
          .forEach(entry -> variables.put(entry.getKey(), entry.getValue().asText()));
    }
    for (JsonNode variable : container(service).path("env")) {
      JsonNode secret = variable.at("/valueFrom/secretKeyRef");
      if (secret.isMissingNode()) {
        assertThat(variable.at("/valueFrom/fieldRef/fieldPath").asText())
            .isEqualTo("metadata.name");
      }
      variables.put(
          variable.get("name").asText(),
          secret.isMissingNode()
              ? podName
              : secrets.apply(secret.get("name").asText() + "/" + secret.get("key").asText()));
    }
    return variables;
  }

  /** The files that a pod gets from secrets, each with its {@code SECRET/KEY}. */
  Map<String, String> mountedSecrets(String service) {
    Map<String, String> files = new TreeMap<>();
    for (JsonNode mount : container(service).path("volumeMounts")) {
      for (JsonNode volume : pod(service).path("volumes")) {
        if (volume.get("name").equals(mount.get("name"))) {
          for (JsonNode item : volume.at("/secret/items")) {
            files.put(
                mount.get("mountPath").asText() + "/" + item.get("path").asText(),
                volume.at("/secret/secretName").asText() + "/" + item.get("key").asText());
          }
        }
      }
    }
    return files;
  }
}
