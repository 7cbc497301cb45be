package io.rootward.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.type.LogicalType;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import io.rootward.system.harness.Cli;
import io.rootward.system.harness.Scratch;
import io.rootward.testing.Needs;
import io.strimzi.api.kafka.model.kafka.Kafka;
import io.strimzi.api.kafka.model.nodepool.KafkaNodePool;
import io.strimzi.api.kafka.model.user.KafkaUser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

/** What can be known of the manifests without a cluster. */
class ManifestsTest {
  private static final Map<String, Class<?>> STRIMZI =
      Map.of(
          "Kafka", Kafka.class, "KafkaNodePool", KafkaNodePool.class, "KafkaUser", KafkaUser.class);

  /** The models keep a field that they do not know. Without that hook, it is an error. */
  private static final ObjectMapper STRICT =
      JsonMapper.builder()
          .annotationIntrospector(
              new JacksonAnnotationIntrospector() {
                @Override
                public Boolean hasAnySetter(Annotated member) {
                  return false;
                }

                @Override
                public JsonIgnoreProperties.Value findPropertyIgnoralByName(
                    MapperConfig<?> config, Annotated type) {
                  return super.findPropertyIgnoralByName(config, type).withoutIgnoreUnknown();
                }
              })
          .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
          .withCoercionConfig(
              LogicalType.Textual,
              text ->
                  text.setCoercion(CoercionInputShape.Integer, CoercionAction.Fail)
                      .setCoercion(CoercionInputShape.Boolean, CoercionAction.Fail))
          .build();

  private static final KubernetesSerialization MODELS = new KubernetesSerialization();

  @ParameterizedTest
  @ValueSource(strings = {"try", "production", "kernel-sctp", "host-network"})
  void anOverlayFitsTheModelsAndKeepsOurRules(String overlay) throws IOException {
    Manifests manifests = Manifests.render(Manifests.overlay(overlay));

    for (JsonNode resource : manifests.resources()) {
      // CloudNativePG publishes no Java model.
      if (!resource.get("apiVersion").asText().startsWith("postgresql.cnpg.io/")) {
        read(resource);
      }
    }
    assertThat(manifests.all("Secret")).isEmpty();
    for (String service : Manifests.SERVICES) {
      assertConfined(
          manifests, service, overlay.equals("host-network") && service.equals("gateway-udp"));
    }
    assertThat(manifests.all("Service"))
        .filteredOn(service -> service.at("/spec/type").asText().equals("LoadBalancer"))
        .isNotEmpty()
        .allSatisfy(service -> assertReachable(manifests, service));
  }

  @Test
  void aMisspeltOrMistypedFieldWouldBeFound() throws IOException {
    Manifests manifests = Manifests.render(Manifests.overlay("production"));
    String all = manifests.resources().toString();

    Map.of(
            "\"readOnlyRootFilesystem\"", "\"readOnlyRootFileSystem\"",
            "\"networkPolicyPeers\"", "\"networkPolicyPeer\"",
            "\"162\"", "162")
        .forEach(
            (right, wrong) ->
                assertThatThrownBy(
                        () -> {
                          for (JsonNode each : STRICT.readTree(all.replace(right, wrong))) {
                            if (each.toString().contains(wrong)) {
                              read(each);
                            }
                          }
                        })
                    .hasMessageContaining(wrong.replace("\"", "")));
  }

  @Test
  void prometheusTakesTheAlertRules() throws IOException {
    JsonNode rules = Manifests.render(Manifests.overlay("production")).all("PrometheusRule").get(0);
    Path file = Scratch.write(Scratch.file(".yaml"), rules.get("spec").toString());

    List<String> check =
        List.of(Needs.tool("promtool").toString(), "check", "rules", file.toString());
    try (Cli promtool = Cli.program(check, Map.of())) {
      Cli.Result result = promtool.awaitExit();
      assertThat(result.out() + result.err())
          .contains("SUCCESS: " + rules.at("/spec/groups/0/rules").size() + " rules");
    }
  }

  @Test
  void composeAndTheContainerfileHaveEveryServiceAndComposeSetsWhatItNeeds() throws IOException {
    Path folder = Needs.checkout().resolve("containers");
    Map<String, Map<String, Map<String, Object>>> compose =
        new Yaml().load(Scratch.read(folder.resolve("compose.yaml")));
    Manifests manifests = Manifests.render(Manifests.overlay("try"));

    for (String service : Manifests.SERVICES) {
      JsonNode ours = STRICT.valueToTree(compose.get("services").get(service));
      assertThat(Scratch.read(folder.resolve("Containerfile")))
          .contains(
              " AS " + ours.at("/build/target").asText() + "\n", "/source/" + service + "/target");
      assertThat(ours.get("image")).isEqualTo(manifests.container(service).get("image"));
      assertThat(ours.get("environment").fieldNames())
          .toIterable()
          .filteredOn(name -> !name.endsWith("_ALLOW"))
          .hasSameElementsAs(
              manifests.environment(service, "pod", secret -> secret).keySet().stream()
                  .filter(
                      name -> !name.matches("ROOTWARD_(BIND|LOG|SHUTDOWN|ERRORS|LISTENERS_ENRP).*"))
                  .toList());
    }
  }

  @Test
  void composeOpensThePortsAndSetsTheSysctlsThatKubernetesDoes() throws IOException {
    JsonNode compose = compose();
    Manifests manifests = Manifests.render(Manifests.overlay("try"));

    Map.of("gateway-udp", "signalling", "gateway-sctp", "rserpool")
        .forEach(
            (service, balancer) ->
                assertThat(compose.get(service).get("ports"))
                    .map(
                        port ->
                            port.asText()
                                .toUpperCase(Locale.ROOT)
                                .replaceFirst(".*:(\\d+)/(\\w+)", "$2 $1"))
                    .hasSameElementsAs(
                        Manifests.ports(manifests.named("Service", balancer).at("/spec/ports"))));
    for (String service : Manifests.SERVICES) {
      for (JsonNode sysctl : manifests.pod(service).at("/securityContext/sysctls")) {
        assertThat(compose.get(service).path("sysctls").get(sysctl.get("name").asText()))
            .isEqualTo(sysctl.get("value"));
      }
    }
    String group =
        manifests.pod("troubleshooting-service").at("/securityContext/runAsGroup").asText();
    assertThat(compose.at("/troubleshooting-service/sysctls/net.ipv4.ping_group_range").asText())
        .isEqualTo(group + " " + group);
  }

  @Test
  void everyDatabaseHasTheMajorVersionThatUpEmbeds() throws IOException {
    String major =
        Scratch.read(Needs.checkout().resolve("standalone/pom.xml"))
            .replaceFirst("(?s).*<postgres.version>(\\d+).*", "$1");
    Manifests production = Manifests.render(Manifests.overlay("production"));
    Manifests trial = Manifests.render(Manifests.overlay("try"));

    assertThat(
            List.of(
                production.named("Cluster", "rootward-db").at("/spec/imageName"),
                trial.named("StatefulSet", "postgres").at("/spec/template/spec/containers/0/image"),
                compose().at("/postgres/image")))
        .allSatisfy(image -> assertThat(image.asText()).matches(".*:" + major + "([.-].*)?"));
  }

  @Test
  void theFrontDoorGetsTheMapOfTheIssuerAndPrometheusItsLabel() throws IOException {
    Manifests manifests = Manifests.render(Manifests.overlay("production"));

    for (String service : Manifests.SERVICES) {
      assertThat(manifests.container(service).get("envFrom").findValuesAsText("name"))
          .anyMatch(name -> name.startsWith("common-"));
    }
    for (String kind : List.of("ServiceMonitor", "PrometheusRule")) {
      assertThat(manifests.named(kind, "rootward").at("/metadata/labels/release").asText())
          .isEqualTo("kube-prometheus-stack");
    }
  }

  private static JsonNode compose() {
    Map<String, Object> file =
        new Yaml().load(Scratch.read(Needs.checkout().resolve("containers/compose.yaml")));
    return STRICT.valueToTree(file.get("services"));
  }

  private static void read(JsonNode resource) throws IOException {
    String kind = resource.get("kind").asText();
    String version = resource.get("apiVersion").asText();
    Class<?> model =
        version.equals("kafka.strimzi.io/v1")
            ? STRIMZI.get(kind)
            : MODELS.getRegisteredKubernetesResource(version, kind);
    assertThat(model).as("the model of %s %s", version, kind).isNotNull();
    STRICT.treeToValue(resource, model);
  }

  private static void assertConfined(Manifests manifests, String service, boolean hasRawSockets) {
    JsonNode container = manifests.container(service);
    assertThat(manifests.pod(service).at("/securityContext/runAsNonRoot").asBoolean()).isTrue();
    assertThat(manifests.pod(service).get("topologySpreadConstraints")).isNotEmpty();
    assertThat(container.at("/securityContext/readOnlyRootFilesystem").asBoolean()).isTrue();
    assertThat(container.at("/securityContext/capabilities/drop")).hasToString("[\"ALL\"]");
    assertThat(container.at("/securityContext/capabilities/add").toString().contains("NET_RAW"))
        .isEqualTo(hasRawSockets);
    assertThat(manifests.environment(service, "pod", secret -> secret).entrySet())
        .filteredOn(variable -> variable.getKey().contains("_RAW_"))
        .allMatch(variable -> Boolean.parseBoolean(variable.getValue()) == hasRawSockets);
    assertThat(container.at("/resources/limits").fieldNames())
        .toIterable()
        .contains("cpu", "memory");
    assertThat(container.fieldNames())
        .toIterable()
        .contains("startupProbe", "livenessProbe", "readinessProbe");
    assertThat(manifests.named("PodDisruptionBudget", service).at("/spec/selector"))
        .isEqualTo(manifests.named("Deployment", service).at("/spec/selector"));
  }

  /** It keeps the sender's address, and the policy of its name admits each of its ports. */
  private static void assertReachable(Manifests manifests, JsonNode service) {
    JsonNode policy = manifests.named("NetworkPolicy", service.at("/metadata/name").asText());
    assertThat(service.at("/spec/externalTrafficPolicy").asText()).isEqualTo("Local");
    assertThat(policy.at("/spec/podSelector/matchLabels")).isEqualTo(service.at("/spec/selector"));
    assertThat(Manifests.ports(policy.at("/spec/ingress/0/ports")))
        .isEqualTo(Manifests.ports(service.at("/spec/ports")));
  }
}
