package io.rootward.troubleshooting.checks;

import io.rootward.inventory.Secret;
import io.rootward.inventory.SnmpAgent;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.snmp4j.CommunityTarget;
import org.snmp4j.MessageDispatcherImpl;
import org.snmp4j.PDU;
import org.snmp4j.SNMP4JSettings;
import org.snmp4j.ScopedPDU;
import org.snmp4j.Snmp;
import org.snmp4j.Target;
import org.snmp4j.event.ResponseEvent;
import org.snmp4j.event.ResponseListener;
import org.snmp4j.mp.MPv1;
import org.snmp4j.mp.MPv2c;
import org.snmp4j.mp.MPv3;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.security.USM;
import org.snmp4j.smi.Address;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.UdpAddress;
import org.snmp4j.transport.DefaultUdpTransportMapping;

/** Sends SNMP requests of any version to any number of agents, through one socket. */
final class SnmpSession {
  private static final int MAX_SENDINGS = 4;
  private static final int RECEIVE_BUFFER = 4 << 20;
  private static final Map<OID, String> REFUSALS =
      Map.of(
          SnmpConstants.usmStatsUnknownUserNames, "it does not know the user",
          SnmpConstants.usmStatsWrongDigests, "the authentication password or protocol is wrong",
          SnmpConstants.usmStatsDecryptionErrors, "the privacy password or protocol is wrong",
          SnmpConstants.usmStatsUnsupportedSecLevels, "the user has another security level",
          SnmpConstants.snmpUnknownContexts, "it does not know the context");

  private final EventLoop loop;
  private final RequestLimiter limiter;
  private final Secrets secrets;
  private final UsmKeys keys = new UsmKeys();
  private final USM usm =
      new USM(
          keys.protocols(),
          new OctetString(
              MPv3.createLocalEngineID(
                  UsmKeys.octets(UUID.randomUUID().toString().substring(0, 8)))),
          0);
  private final EngineClocks v3 = new EngineClocks(usm);
  private @Nullable Snmp session;
  private boolean closed;

  /**
   * What an agent answered.
   *
   * @param sending to which sending of the request, from 0
   */
  record Answer(PDU response, int sending) {}

  SnmpSession(EventLoop loop, RequestLimiter limiter, Secrets secrets) {
    this.loop = loop;
    this.limiter = limiter;
    this.secrets = secrets;
  }

  /** Blocks: it waits for the socket's thread to end. */
  synchronized void close() throws IOException {
    closed = true;
    if (session != null) {
      session.close();
    }
  }

  static PDU request(SnmpAgent agent, int type) {
    PDU request = new PDU();
    if (agent.credentials() instanceof SnmpAgent.User user) {
      ScopedPDU scoped = new ScopedPDU();
      scoped.setContextName(UsmKeys.octets(user.context()));
      request = scoped;
    }
    request.setType(type);
    return request;
  }

  /** {@code requests} makes the request anew for each sending, so a later one may ask for less. */
  Future<Answer> exchange(
      SnmpAgent agent, AgentHabits habits, IntFunction<PDU> requests, ProbeOptions options) {
    UdpAddress address =
        new UdpAddress(agent.address().address().toInetAddress(), agent.address().port());
    Duration timeout = options.timeout();
    return limiter.submit(
        Destination.of(agent.address(), agent),
        options,
        () ->
            target(agent, address, habits, timeout)
                .compose(target -> send(requests, target, habits, timeout))
                .map(SnmpSession::unlessRefused)
                .andThen(
                    done -> {
                      habits.silent = done.failed();
                      forgetEngineIf(done.failed(), address);
                    }));
  }

  /** The device may have been replaced or reset, which changes its engine ID or its clock. */
  private void forgetEngineIf(boolean failed, UdpAddress address) {
    if (failed) {
      v3.forget(address);
    }
  }

  private Future<Target<UdpAddress>> target(
      SnmpAgent agent, UdpAddress address, AgentHabits habits, Duration timeout) {
    Function<Secret, String> reveal =
        secret -> secrets.reveal(secret, agent.address().address().toString());
    if (agent.credentials() instanceof SnmpAgent.User user) {
      return engineId(address, habits, timeout)
          .compose(engine -> loop.blocking(() -> keys.target(address, engine, user, reveal)));
    }
    Secret secret = ((SnmpAgent.Community) agent.credentials()).secret();
    Supplier<Target<UdpAddress>> community =
        () -> {
          Target<UdpAddress> target =
              new CommunityTarget<>(
                  address, UsmKeys.octets(secret == null ? "public" : reveal.apply(secret)));
          target.setVersion(
              agent.speaksOnlyVersion1() ? SnmpConstants.version1 : SnmpConstants.version2c);
          return target;
        };
    // Only a file is worth a trip to a worker.
    return secret instanceof Secret.File
        ? loop.blocking(community::get)
        : Future.succeededFuture().map(now -> community.get());
  }

  /** An agent tells its engine ID in refusing an anonymous request (RFC 3414 section 4). */
  private Future<OctetString> engineId(UdpAddress address, AgentHabits habits, Duration timeout) {
    OctetString known = v3.getEngineID(address);
    if (known != null) {
      return Future.succeededFuture(known);
    }
    return send(sending -> new ScopedPDU(), UsmKeys.anonymous(address), habits, timeout)
        .transform(
            refusal -> {
              OctetString told = v3.getEngineID(address);
              return told != null
                  ? Future.succeededFuture(told)
                  : Future.failedFuture(
                      refusal.failed() ? refusal.cause() : new CannotCheck("it gave no engine ID"));
            });
  }

  /** One lost packet must not cost a whole time-out, so the request is repeated meanwhile. */
  private Future<Answer> send(
      IntFunction<PDU> requests, Target<UdpAddress> target, AgentHabits habits, Duration timeout) {
    target.setRetries(0);
    target.setTimeout(2 * timeout.toMillis() + 1000);
    Promise<Answer> first = loop.promise();
    IntFunction<Future<?>> sendOnce =
        sending -> {
          Promise<PDU> response = loop.promise();
          long sentAt = System.nanoTime();
          response
              .future()
              .onSuccess(
                  pdu -> {
                    habits.answeredIn(EventLoop.since(sentAt));
                    first.tryComplete(new Answer(pdu, sending));
                  })
              .onFailure(first::tryFail);
          return transmit(requests.apply(sending), target, new Completer(response, timeout));
        };
    return sendOnce
        .apply(0)
        .compose(
            sent -> {
              Promise<Answer> inTime = loop.deadline(timeout, () -> true);
              first.future().onSuccess(inTime::tryComplete).onFailure(inTime::tryFail);
              repeat(sendOnce, 1, habits.patience(), inTime.future());
              return inTime.future();
            });
  }

  /** Sends again after one, two and four pauses. */
  private void repeat(IntFunction<Future<?>> sendOnce, int sending, Duration pause, Future<?> end) {
    if (sending < MAX_SENDINGS) {
      loop.sleep(pause.multipliedBy(Math.max(1, sending - 1)))
          .onSuccess(
              due -> {
                if (!end.isComplete()) {
                  sendOnce
                      .apply(sending)
                      .onSuccess(sent -> repeat(sendOnce, sending + 1, pause, end));
                }
              });
    }
  }

  /** A worker sends, because the socket blocks while its buffer is full. */
  private Future<PDU> transmit(PDU request, Target<UdpAddress> target, Completer completer) {
    return loop.blocking(
        () -> {
          session().send(request, target, null, completer);
          return request;
        });
  }

  private record Completer(Promise<PDU> response, Duration timeout) implements ResponseListener {
    @Override
    public <A extends Address> void onResponse(ResponseEvent<A> event) {
      if (event.getResponse() != null) {
        response.tryComplete(event.getResponse());
      } else {
        response.tryFail(event.getError() != null ? event.getError() : new NoAnswer(timeout, true));
      }
      if (event.getSource() instanceof Snmp session) {
        session.cancel(event.getRequest(), this);
      }
    }
  }

  private static Answer unlessRefused(Answer answer) {
    PDU response = answer.response();
    if (response.getType() == PDU.REPORT) {
      OID counter = response.size() == 0 ? new OID() : response.get(0).getOid();
      throw new CannotCheck(
          REFUSALS.getOrDefault(counter, "it refused the request with the report " + counter));
    }
    return answer;
  }

  private synchronized Snmp session() throws IOException {
    if (closed) {
      throw new CannotCheck("the SNMP socket is closed");
    }
    if (session == null) {
      // An agent cannot sign its report that our key is wrong, so accept unsigned reports.
      SNMP4JSettings.setReportSecurityLevelStrategy(
          SNMP4JSettings.ReportSecurityLevelStrategy.noAuthNoPrivIfNeeded);
      MessageDispatcherImpl dispatcher = new MessageDispatcherImpl();
      dispatcher.addMessageProcessingModel(new MPv1());
      dispatcher.addMessageProcessingModel(new MPv2c());
      dispatcher.addMessageProcessingModel(v3);
      DefaultUdpTransportMapping socket =
          new DefaultUdpTransportMapping(new UdpAddress(new InetSocketAddress(0).getAddress(), 0));
      socket.setReceiveBufferSize(RECEIVE_BUFFER);
      // Each answer is decoded before the next is read. Otherwise each gets 64 KiB of its own.
      socket.setAsyncMsgProcessingSupported(false);
      Snmp opened = new Snmp(dispatcher, socket);
      opened.listen();
      session = opened;
    }
    return session;
  }
}
