package io.rootward.inventory;

import io.rootward.protocols.rserpool.MemberName;
import io.rootward.protocols.wire.Endpoint;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a check does. Equal probes do the same thing, so they can share a run. A latency is the most
 * that is healthy, and percentages run from 0 to 100. Each kind is a record that {@link CheckKinds}
 * lists.
 */
public interface Probe {
  /** The probes of a list of checks, or else this one. */
  default List<Probe> parts() {
    return List.of(this);
  }

  /** The elements whose agents it reads, if it knows them by name. */
  default List<String> devices() {
    return List.of();
  }

  /** What it looks at, in words. */
  default List<String> steps() {
    return List.of(getClass().getSimpleName().toLowerCase(Locale.ROOT));
  }

  /** A question that a person answers. Yes confirms the problem. */
  record Operator(String question) implements Probe {
    @Override
    public List<String> steps() {
      return List.of("ask: " + question);
    }
  }

  /** Echo requests. Losing all of them confirms, as does losing more than {@code loss}. */
  record Icmp(String host, int count, @Nullable Double loss, @Nullable Duration latency)
      implements Probe {
    @Override
    public List<String> steps() {
      return List.of("ping " + host);
    }
  }

  /** A connection, on which the server sends {@code body} if that is given. */
  record Tcp(String host, int port, @Nullable String body, @Nullable Duration latency)
      implements Probe {
    @Override
    public List<String> steps() {
      return List.of("connect to " + host + ", port " + port);
    }
  }

  /** A GET. With no {@code statuses}, any 2xx is healthy. */
  record Http(
      WebAccess server, Set<Integer> statuses, @Nullable String body, @Nullable Duration latency)
      implements Probe {
    @Override
    public List<String> steps() {
      return List.of("GET " + HiddenValues.ofCheck(server.url()));
    }
  }

  /** A query, which must return records of the type, with every one of {@code answers}. */
  record Dns(
      Endpoint server,
      String name,
      RecordType type,
      List<String> answers,
      @Nullable Duration latency)
      implements Probe {
    @Override
    public List<String> steps() {
      return List.of("ask " + server + " for " + name);
    }

    public enum RecordType {
      A,
      AAAA,
      CNAME,
      MX,
      NS,
      PTR,
      SOA,
      SRV,
      TXT
    }
  }

  /**
   * An interface in IF-MIB.
   *
   * @param above confirms on utilization above this, instead of on the interface's state
   * @param errors also confirms when more than this share of packets have errors
   * @param over the time between the two samples that give a rate
   * @param speed in bits a second; absent to take the agent's word
   */
  record Snmp(
      SnmpAgent agent,
      String interfaceName,
      @Nullable Double above,
      @Nullable Double errors,
      Direction direction,
      Duration over,
      @Nullable Long speed)
      implements Probe {
    public Snmp(
        SnmpAgent agent,
        String interfaceName,
        @Nullable Double above,
        @Nullable Double errors,
        Direction direction,
        Duration over) {
      this(agent, interfaceName, above, errors, direction, over, null);
    }

    @Override
    public List<String> steps() {
      return List.of("interface " + interfaceName + ", from " + agent.address());
    }

    public enum Direction {
      IN,
      OUT,
      BOTH
    }
  }

  /** An RSerPool pool, which must have {@code atLeast} members, {@code member} among them. */
  record Pool(String handle, @Nullable MemberName member, int atLeast) implements Probe {
    @Override
    public List<String> steps() {
      return List.of("the members of pool " + handle);
    }
  }

  /** An instant query. Any sample above {@code above} or below {@code below} confirms. */
  record Promql(WebAccess server, String query, @Nullable Double above, @Nullable Double below)
      implements Probe {
    @Override
    public List<String> steps() {
      return List.of("query " + query);
    }
  }
}
