package io.rootward.protocols.rserpool;

import io.rootward.protocols.wire.Cursor;
import io.rootward.protocols.wire.MalformedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The parameters of a message, or those nested in a parameter. Their owner takes the ones that it
 * has a place for, in any order, and the rest become its extras.
 */
final class Parts {
  private record Part(int position, Parameter parameter) {}

  private final ParameterReader reader;
  private final Reading reading;
  private final Cursor in;
  private final String owner;
  private final List<Part> parts = new ArrayList<>();
  private int position;

  Parts(ParameterReader reader, Reading reading, Cursor in, String owner) {
    this.reader = reader;
    this.reading = reading;
    this.in = in;
    this.owner = owner;
  }

  /** Reads to the end. */
  Parts readAll() {
    while (in.hasRemaining()) {
      readOne();
    }
    return this;
  }

  /** Reads up to and including the first parameter of a kind, or to the end. */
  Parts readThrough(Class<? extends Parameter> kind) {
    boolean found = false;
    while (!found && in.hasRemaining()) {
      found = kind.isInstance(readOne());
    }
    return this;
  }

  /** Reads one of the bare words that the 2002 messages put between parameters. */
  long bareWord(String field) {
    position++;
    return in.u32(field);
  }

  <P extends Parameter> P one(Class<P> kind, Object name) {
    return optional(kind).orElseThrow(() -> missing(name));
  }

  <P extends Parameter> Optional<P> optional(Class<P> kind) {
    for (int i = 0; i < parts.size(); i++) {
      if (kind.isInstance(parts.get(i).parameter())) {
        return Optional.of(kind.cast(parts.remove(i).parameter()));
      }
    }
    return Optional.empty();
  }

  <P extends Parameter> List<P> all(Class<P> kind) {
    List<P> found = new ArrayList<>(parts.size());
    moveTo(found, kind, parameter -> true);
    return List.copyOf(found);
  }

  /** Takes the parameters that pass a test, which sees each once and in order. */
  List<Parameter> take(Predicate<Parameter> wanted) {
    List<Parameter> found = new ArrayList<>();
    moveTo(found, Parameter.class, wanted);
    return found;
  }

  private <P> void moveTo(List<P> found, Class<P> kind, Predicate<Parameter> wanted) {
    int kept = 0;
    for (int i = 0; i < parts.size(); i++) {
      Parameter parameter = parts.get(i).parameter();
      if (kind.isInstance(parameter) && wanted.test(parameter)) {
        found.add(kind.cast(parameter));
      } else {
        parts.set(kept++, parts.get(i));
      }
    }
    while (parts.size() > kept) {
      parts.remove(parts.size() - 1);
    }
  }

  MalformedException missing(Object name) {
    return in.malformed(owner + " lacks its " + name + " parameter");
  }

  /** What has not been taken. */
  List<Extra> extras() {
    if (parts.isEmpty()) {
      return List.of();
    }
    for (Part part : parts) {
      if (!(part.parameter() instanceof Parameter.Unknown)) {
        ParameterType type = ParameterWriter.typeOf(part.parameter());
        reading.misfit("unexpected " + type + " parameter in " + owner);
      }
    }
    return parts.stream().map(part -> new Extra(part.position(), part.parameter())).toList();
  }

  private Parameter readOne() {
    Parameter parameter = reader.read(in);
    parts.add(new Part(position++, parameter));
    return parameter;
  }
}
