package io.rootward.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.rootward.system.harness.Broker;
import io.rootward.system.harness.Certificate;
import io.rootward.system.harness.Cli;
import io.rootward.system.harness.Scratch;
import io.rootward.system.harness.Topic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;

/**
 * A broker in a process of its own, which wants TLS and SCRAM and grants what the manifests'
 * KafkaUser asks for. Tests look in through a second, plain listener.
 */
final class OutsideKafka implements AutoCloseable {
  private static final String PASSWORD = UUID.randomUUID().toString();

  private final JsonNode user;
  private final Broker broker;

  OutsideKafka(String host, String name, Certificate certificate, JsonNode user) {
    this.user = user;
    Path keystore =
        Scratch.write(
            Scratch.file(".pem"),
            Scratch.read(certificate.key()) + Scratch.read(certificate.file()));
    broker =
        new Broker(
            host,
            Cli.java(),
            """
            listeners=SASL_SSL://HOST:9093,PLAINTEXT://HOST:9094,CONTROLLER://HOST:9095
            advertised.listeners=SASL_SSL://NAME:9093,PLAINTEXT://HOST:9094
            listener.security.protocol.map=SASL_SSL:SASL_SSL,PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
            ssl.keystore.type=PEM
            ssl.keystore.location=KEYSTORE
            sasl.enabled.mechanisms=SCRAM-SHA-512
            listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config=org.apache.kafka.common.security.scram.ScramLoginModule required;
            authorizer.class.name=org.apache.kafka.metadata.authorizer.StandardAuthorizer
            super.users=User:ANONYMOUS
            # After a kill it otherwise waits 9 s for its former self.
            broker.session.timeout.ms=3000
            broker.heartbeat.interval.ms=500
            controller.quorum.election.timeout.ms=200
            """
                .replace("HOST", host)
                .replace("NAME", name)
                .replace("KEYSTORE", keystore.toString()),
            "--add-scram=SCRAM-SHA-512=[name=%s,password=%s]".formatted(userName(), PASSWORD));
  }

  void start() {
    broker.start();
  }

  void grantTheUsersRights() throws ExecutionException, InterruptedException {
    List<AclBinding> rights = new ArrayList<>();
    for (JsonNode rule : user.at("/spec/authorization/acls")) {
      assertThat(rule.at("/resource/patternType").asText()).isEqualTo("prefix");
      var resource =
          new ResourcePattern(
              ResourceType.fromString(rule.at("/resource/type").asText()),
              rule.at("/resource/name").asText(),
              PatternType.PREFIXED);
      for (JsonNode operation : rule.get("operations")) {
        var which = AclOperation.fromString(operation.asText().replaceAll("(?<=.)([A-Z])", "_$1"));
        rights.add(
            new AclBinding(
                resource,
                new AccessControlEntry("User:" + userName(), "*", which, AclPermissionType.ALLOW)));
      }
    }
    try (Admin admin = admin()) {
      admin.createAcls(rights).all().get();
    }
  }

  Admin admin() {
    return broker.admin();
  }

  Topic topic(String name) {
    return new Topic(broker.address(), name);
  }

  String userName() {
    return user.at("/metadata/name").asText();
  }

  /** What Strimzi puts in the user's secret. */
  String jaasConfig() {
    return "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"%s\" password=\"%s\";"
        .formatted(userName(), PASSWORD);
  }

  /** Kills it. */
  @Override
  public void close() {
    broker.close();
  }
}
