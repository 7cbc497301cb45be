package io.rootward.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.system.harness.Api;
import io.rootward.system.harness.Certificate;
import io.rootward.system.harness.Cli;
import io.rootward.system.harness.HttpTargets;
import io.rootward.system.harness.OutsidePostgres;
import io.rootward.system.harness.Pod;
import io.rootward.system.harness.Scratch;
import io.rootward.system.harness.Wait;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

/**
 * The production overlay, on loopback. Every pod has the environment that the manifests give it,
 * except that it binds its own address in place of 0.0.0.0 and finds its mounted files elsewhere.
 * The database starts with {@link FormerData}, and the second replica of each storing service
 * reaches it through PgBouncer.
 */
final class Cluster implements AutoCloseable {
  static final String TOKEN = UUID.randomUUID().toString();
  static final String TLS_KEY = "ROOTWARD_TLS_KEY";
  private static final String NETWORK = "127.0.40.";
  private static final String KAFKA = "rootward-kafka-bootstrap";
  private static final String POSTGRES = "rootward-db-rw";

  /** An overlay as a user would write it. Shorter timers keep the drills short. */
  private static final String SITE =
      """
      apiVersion: kustomize.config.k8s.io/v1beta1
      kind: Kustomization
      namespace: rootward
      bases: ['%s']
      configMapGenerator:
        - name: gateway-sctp
          behavior: merge
          literals: [ROOTWARD_LISTENERS_ENRP_ALLOW=127.0.40.0/24]
        - name: troubleshooting-service
          behavior: merge
          literals:
            - ROOTWARD_DIAGNOSIS_RETEST_PERIOD=1s
            - ROOTWARD_DIAGNOSIS_BLAME_DELAY=500ms
            - ROOTWARD_WEBHOOKS_MAX_RETRY_DELAY=2s
            - ROOTWARD_HEARTBEAT_PERIOD=1s
            - ROOTWARD_HEARTBEAT_URL=%s
      """;

  private final Deque<AutoCloseable> toClose = new ArrayDeque<>();
  private final List<Pod> pods = new ArrayList<>();
  private final Path hosts = Scratch.file(".hosts");
  private final Path hostsWithPgBouncer = Scratch.file(".hosts");
  private final Map<String, ClusterIp> services = new HashMap<>();
  private final HttpTargets deadMansSwitch = keep(new HttpTargets());
  private final Map<String, String> secrets = new HashMap<>();
  Manifests manifests;
  Certificate certificate;
  OutsideKafka kafka;
  OutsidePostgres postgres;
  PgBouncer pgBouncer;
  FormerData formerData;

  void start() throws Exception {
    Path site = Scratch.folder().toRealPath();
    Scratch.write(
        site.resolve("kustomization.yaml"),
        SITE.formatted(
            site.relativize(Manifests.overlay("production")), deadMansSwitch.url("beat")));
    manifests = Manifests.render(site);
    certificate =
        Certificate.of(
            "dns:" + KAFKA, "dns:" + POSTGRES, "ip:" + NETWORK + 11, "ip:" + NETWORK + 51);
    kafka =
        keep(new OutsideKafka(NETWORK + 2, KAFKA, certificate, manifests.all("KafkaUser").get(0)));
    postgres = keep(new OutsidePostgres(NETWORK + 3, certificate));
    pgBouncer = keep(new PgBouncer(NETWORK + 4, NETWORK + 3, certificate));
    formerData = keep(new FormerData(postgres));
    secrets.put("rootward-admin/token", TOKEN);
    secrets.put("rootward-db-app/password", OutsidePostgres.PASSWORD);
    secrets.put(kafka.userName() + "/sasl.jaas.config", kafka.jaasConfig());
    secrets.put("rootward-db-ca/ca.crt", Scratch.read(certificate.file()));
    secrets.put("rootward-cluster-ca-cert/ca.crt", Scratch.read(certificate.file()));

    StringBuilder names =
        new StringBuilder("127.0.0.1 localhost " + InetAddress.getLocalHost().getHostName() + "\n");
    names.append(NETWORK + "2 " + KAFKA + "\n" + NETWORK + "3 " + POSTGRES + "\n");
    for (String service : Manifests.SERVICES) {
      int first = 10 * (1 + Manifests.SERVICES.indexOf(service));
      for (int i = 1;
          i <= manifests.named("Deployment", service).at("/spec/replicas").asInt();
          i++) {
        pods.add(pod(service, first + i));
      }
      names.append(NETWORK + first + " " + service + "\n");
      services.put(service, keep(new ClusterIp(NETWORK + first, pods(service))));
    }
    pods("gateway-sctp").forEach(pod -> names.append(pod.address + " gateway-sctp-peers\n"));
    Scratch.write(hosts, names.toString());
    Scratch.write(hostsWithPgBouncer, names.toString().replace("3 " + POSTGRES, "4 " + POSTGRES));
    // The front door needs no Kafka, so it starts while the broker does.
    pods("ui-web").forEach(Pod::start);
    kafka.grantTheUsersRights();
    pods.stream().filter(pod -> !pod.service.equals("ui-web")).forEach(Pod::start);
    pods.forEach(Pod::awaitReady);
    awaitReady();
  }

  /** A pod that is not started, and that no Service selects. */
  Pod pod(String service, int host) {
    Map<String, String> environment =
        manifests.environment(service, service + "-" + host, this::secret);
    assertThat(environment.put("ROOTWARD_BIND", NETWORK + host)).isEqualTo("0.0.0.0");
    manifests
        .mountedSecrets(service)
        .forEach(
            (path, secret) -> {
              String file = Scratch.write(Scratch.file(".mounted"), secret(secret)).toString();
              environment.replaceAll((name, value) -> value.equals(path) ? file : value);
            });
    String probe = manifests.container(service).at("/readinessProbe/httpGet/path").asText();
    return keep(
        new Pod(
            service,
            NETWORK + host,
            environment,
            probe,
            Cli.java("-Djdk.net.hosts.file=" + (host % 10 == 2 ? hostsWithPgBouncer : hosts))));
  }

  List<Pod> pods() {
    return pods;
  }

  List<Pod> pods(String service) {
    return pods.stream().filter(pod -> pod.service.equals(service)).toList();
  }

  Pod behindPgBouncer(String service) {
    return pods(service).get(1);
  }

  /** Those that are alive and speak plain HTTP. */
  List<Pod> running() {
    return pods.stream()
        .filter(pod -> pod.isAlive() && !pod.environment.containsKey(TLS_KEY))
        .toList();
  }

  List<Pod> running(String service) {
    return running().stream().filter(pod -> pod.service.equals(service)).toList();
  }

  /** Those that a Service, or a load balancer, sends to now. */
  List<Pod> ready(String service) {
    return services.get(service).ready();
  }

  /** Waits until every running pod gets traffic and passes every one of its checks. */
  void awaitReady() {
    for (Pod pod : running()) {
      pod.awaitReady();
      pod.api().get("/q/health/ready");
      Wait.until(() -> assertThat(ready(pod.service)).contains(pod));
    }
  }

  int heartbeats() {
    return deadMansSwitch.requests("beat").size();
  }

  /** Through the Service of the front door. */
  Api api() {
    return new Api("http://" + NETWORK + "10:8080", TOKEN);
  }

  /** The last warnings and errors of each pod. */
  String report() {
    StringBuilder text = new StringBuilder();
    for (Pod pod : pods) {
      List<String> lines =
          pod.log().stream().filter(line -> !line.contains("\"level\":\"INFO\"")).toList();
      text.append("---- " + pod + "\n");
      lines.stream()
          .skip(Math.max(0, lines.size() - 15))
          .map(line -> line.replaceAll("\"(sequence|loggerClassName)\":[^,]*,", ""))
          .forEach(line -> text.append(line, 0, Math.min(line.length(), 6000)).append('\n'));
    }
    return text.toString();
  }

  private String secret(String nameAndKey) {
    return Objects.requireNonNull(secrets.get(nameAndKey), nameAndKey);
  }

  private <T extends AutoCloseable> T keep(T opened) {
    toClose.push(opened);
    return opened;
  }

  @Override
  public void close() throws Exception {
    while (!toClose.isEmpty()) {
      toClose.pop().close();
    }
  }
}
