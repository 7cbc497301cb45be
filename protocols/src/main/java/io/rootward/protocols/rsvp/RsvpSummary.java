package io.rootward.protocols.rsvp;

import io.rootward.protocols.wire.IpAddress;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The one line that tells a message from others: its tunnel, bandwidth, label and route. */
final class RsvpSummary {
  private static final List<String> UNITS = List.of("b/s", "kb/s", "Mb/s", "Gb/s", "Tb/s");

  private RsvpSummary() {}

  static String of(RsvpMessage message) {
    StringJoiner line = new StringJoiner(", ");
    for (RsvpMessage bundled : message.messages()) {
      line.add(bundled.typeName());
    }
    Session session = null;
    int sessions = 0;
    for (RsvpObject object : message.objects()) {
      if (object.classNum() == RsvpCodes.SESSION
          && object instanceof Session known
          && ++sessions == 1) {
        session = known;
        line.add(session(known, message));
      }
    }
    if (sessions > 1) {
      return line + " and " + (sessions - 1) + " more";
    }
    for (RsvpObject object : message.objects()) {
      String part = session != null ? ofSession(object) : ofNeighbour(object);
      if (part != null) {
        line.add(part);
      }
    }
    return line.toString();
  }

  private static String session(Session session, RsvpMessage message) {
    if (session instanceof Session.Lsp s) {
      IpAddress head = RsvpErrors.headEnd(message.objects(), s.extendedTunnelId());
      return "tunnel " + s.tunnelId() + " from " + head + " to " + s.destination();
    } else if (session instanceof Session.P2mp s) {
      IpAddress head = RsvpErrors.headEnd(message.objects(), s.extendedTunnelId());
      return "P2MP " + s.p2mpId() + " tunnel " + s.tunnelId() + " from " + head;
    }
    Session.Ip s = (Session.Ip) session;
    return "flow to "
        + s.destination()
        + " protocol "
        + s.protocolId()
        + " port "
        + s.destinationPort();
  }

  private static @Nullable String ofSession(RsvpObject object) {
    if (object instanceof Sender.Lsp o) {
      return "LSP " + o.lspId();
    } else if (object instanceof RsvpObject.SessionAttribute o) {
      return "\"" + o.name() + "\"";
    } else if (object instanceof RsvpObject.Label o && o.classNum() == RsvpCodes.LABEL) {
      return "label " + o.label();
    } else if (object instanceof IntServ o) {
      return bandwidth(o);
    } else if (object instanceof Route o && !o.steps().isEmpty()) {
      StringBuilder route = new StringBuilder(128).append(routeName(o));
      for (Route.Step step : o.steps()) {
        route.append(' ').append(step).append(step.loose() ? " (loose)" : "");
      }
      return route.toString();
    }
    return null;
  }

  private static String routeName(Route route) {
    return route.classNum() == RsvpCodes.RECORD_ROUTE
            || route.classNum() == RsvpCodes.SECONDARY_RECORD_ROUTE
        ? "recorded"
        : "via";
  }

  private static @Nullable String ofNeighbour(RsvpObject object) {
    if (object instanceof RsvpObject.Hello o) {
      return (o.ack() ? "ack" : "request")
          + " from instance 0x"
          + HexFormat.of().toHexDigits((int) o.sourceInstance())
          + " to 0x"
          + HexFormat.of().toHexDigits((int) o.destinationInstance());
    } else if (object instanceof RsvpObject.MessageId o) {
      return o.className() + " " + o.id();
    } else if (object instanceof RsvpObject.MessageIdList o) {
      return "refreshes " + o.ids().size();
    }
    return null;
  }

  private static @Nullable String bandwidth(IntServ spec) {
    for (IntServ.Service service : spec.services()) {
      for (IntServ.Parameter parameter : service.parameters()) {
        if (parameter instanceof IntServ.TokenBucket bucket && Float.isFinite(bucket.rate())) {
          double rate = 8.0 * bucket.rate();
          int unit = 0;
          for (; rate >= 1000 && unit < UNITS.size() - 1; unit++) {
            rate /= 1000;
          }
          if (rate >= 0 && rate < 1000 && rate == (int) rate) {
            return (int) rate + " " + UNITS.get(unit);
          }
          BigDecimal rounded = new BigDecimal(rate, new MathContext(4)).stripTrailingZeros();
          return rounded.toPlainString() + " " + UNITS.get(unit);
        }
      }
    }
    return null;
  }
}
