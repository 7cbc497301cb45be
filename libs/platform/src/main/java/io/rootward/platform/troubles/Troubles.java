package io.rootward.platform.troubles;

import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.stream.StreamSupport;

/** The troubles that this process knows of. */
@Singleton
public final class Troubles {
  private static final Comparator<Trouble> WIDEST_FIRST =
      Comparator.comparing(Trouble::domain, Comparator.nullsFirst(Comparator.naturalOrder()))
          .thenComparing(Trouble::kind);

  private final Iterable<TroubleSource> sources;

  @Inject
  Troubles(@Any Instance<TroubleSource> sources) {
    this.sources = sources;
  }

  Troubles(List<TroubleSource> sources) {
    this.sources = sources;
  }

  public List<Trouble> current() {
    return StreamSupport.stream(sources.spliterator(), false)
        .flatMap(source -> source.troubles().stream())
        .distinct()
        .sorted(WIDEST_FIRST)
        .toList();
  }
}
