package io.rootward.troubleshooting.checks;

import io.rootward.inventory.Probe;
import io.rootward.protocols.wire.IpAddress;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletionStage;
import org.xbill.DNS.DClass;
import org.xbill.DNS.Message;
import org.xbill.DNS.Name;
import org.xbill.DNS.Rcode;
import org.xbill.DNS.Record;
import org.xbill.DNS.Section;
import org.xbill.DNS.SimpleResolver;
import org.xbill.DNS.TXTRecord;
import org.xbill.DNS.Type;

/** Asks one name server one question, over TCP if the answer is truncated. */
final class DnsProber implements Prober<Probe.Dns> {
  private final EventLoop loop;
  private final RequestLimiter limiter;

  DnsProber(ProbeContext context) {
    this.loop = context.loop();
    this.limiter = context.limiter();
  }

  @Override
  public Future<Attempt> attempt(Probe.Dns probe, ProbeOptions options) {
    String subject = "DNS " + probe.name() + " " + probe.type() + " at " + probe.server();
    return limiter
        .submit(
            Destination.of(probe.server(), "DNS " + probe.server().port()),
            options,
            () -> ask(probe, subject, options.timeout()))
        .otherwise(failure -> Failures.judge(subject, failure));
  }

  private Future<Attempt> ask(Probe.Dns probe, String subject, Duration timeout) {
    SimpleResolver resolver = new SimpleResolver(probe.server().toSocketAddress());
    resolver.setTimeout(timeout.multipliedBy(2).plusSeconds(1));
    Name name = Name.fromConstantString(probe.name().replaceFirst("\\.?$", "."));
    Message query =
        Message.newQuery(Record.newRecord(name, Type.value(probe.type().name()), DClass.IN));
    long start = System.nanoTime();
    CompletionStage<Message> asked = resolver.sendAsync(query);
    Promise<Attempt> result = loop.deadline(timeout, () -> false);
    Future.fromCompletionStage(asked)
        .map(answer -> judge(probe, subject, answer, EventLoop.since(start)))
        .onSuccess(result::tryComplete)
        .onFailure(result::tryFail);
    return result.future();
  }

  private static Attempt judge(Probe.Dns probe, String subject, Message answer, Duration took) {
    if (answer.getRcode() != Rcode.NOERROR) {
      return Attempt.faulty(subject + ": " + Rcode.string(answer.getRcode()));
    }
    List<String> found =
        answer.getSection(Section.ANSWER).stream()
            .filter(record -> record.getType() == Type.value(probe.type().name()))
            .map(
                record ->
                    record instanceof TXTRecord text
                        ? String.join("", text.getStrings())
                        : record.rdataToString())
            .map(DnsProber::comparable)
            .toList();
    if (found.isEmpty()) {
      return Attempt.faulty(subject + ": no such record");
    }
    String seen = subject + ": " + String.join(", ", found);
    return probe.answers().stream()
        .filter(expected -> !found.contains(comparable(expected)))
        .findFirst()
        .map(missing -> Attempt.faulty(seen + ", without " + missing))
        .orElseGet(() -> Attempt.answered(seen, took, probe.latency()));
  }

  private static String comparable(String data) {
    return IpAddress.parse(data)
        .map(IpAddress::toString)
        .orElse(data.replaceFirst("\\.$", "").toLowerCase(Locale.ROOT));
  }
}
