package io.rootward.troubleshooting.impact;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import io.rootward.inventory.Element;
import io.rootward.inventory.Priority;
import io.rootward.platform.Page;
import io.rootward.platform.PageRequest;
import io.rootward.troubleshooting.expert.network.Network;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A page of what the failure of one element would touch, out of {@code total}.
 *
 * @param counts how many of the total suffer each effect
 */
public record Impact(
    List<Impacted> items, @Nullable String next, int total, Map<String, Long> counts) {
  private static final List<Priority> HIGHEST_FIRST =
      Stream.of(Priority.values()).sorted(Comparator.reverseOrder()).toList();

  /** How the list is sorted. */
  public enum Order {
    NAME,
    /** What stops, then what is degraded, then what loses a spare; each by priority first. */
    WORST;

    @JsonValue
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** An element that would be touched, {@code via} a neighbour. */
  public record Impacted(
      String name,
      @JsonProperty("class") String elementClass,
      String domain,
      Outage.Effect effect,
      String via,
      Priority priority) {}

  public static Impact of(Network network, Element element, PageRequest request) {
    return of(network, element, Order.NAME, request);
  }

  public static Impact of(Network network, Element element, Order order, PageRequest request) {
    List<Impacted> all =
        new Outage(network, Set.of(element.name()))
            .hits().stream().map(hit -> impacted(network, hit)).toList();
    Page<Impacted> page =
        request.slice(all, order == Order.WORST ? Impact::worstFirst : Impacted::name);
    Map<String, Long> counts = new LinkedHashMap<>();
    for (Outage.Effect effect : Outage.Effect.values()) {
      counts.put(effect.toString(), all.stream().filter(one -> one.effect() == effect).count());
    }
    return new Impact(page.items(), page.next(), all.size(), counts);
  }

  /** The first {@code most} in the order {@link Order#WORST}. */
  public static List<Impacted> worst(Network network, List<Outage.Hit> hits, int most) {
    return hits.stream()
        .map(hit -> impacted(network, hit))
        .sorted(Comparator.comparing(Impact::worstFirst))
        .limit(most)
        .toList();
  }

  private static Impacted impacted(Network network, Outage.Hit hit) {
    Element element = network.get(hit.element());
    return new Impacted(
        hit.element(),
        element.elementClass(),
        network.domain(),
        hit.effect(),
        hit.via(),
        element.priority());
  }

  private static String worstFirst(Impacted one) {
    int harm =
        switch (one.effect()) {
          case DOWN, CUT_OFF -> 0;
          case DEGRADED -> 1;
          case REDUNDANCY_LOST -> 2;
        };
    return harm
        + " "
        + HIGHEST_FIRST.indexOf(one.priority())
        + (one.effect() == Outage.Effect.CUT_OFF ? " 1 " : " 0 ")
        + one.name();
  }
}
