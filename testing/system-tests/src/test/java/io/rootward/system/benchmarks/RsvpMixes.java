package io.rootward.system.benchmarks;

import io.rootward.catalog.Catalog;
import io.rootward.catalog.Entry;
import io.rootward.catalog.ErrorKey;
import io.rootward.catalog.Family;
import io.rootward.protocols.decode.Protocol;
import io.rootward.protocols.rsvp.ErrorSpec;
import io.rootward.protocols.rsvp.RsvpCodes;
import io.rootward.protocols.rsvp.RsvpMessage;
import io.rootward.protocols.rsvp.RsvpObject;
import io.rootward.protocols.rsvp.RsvpReader;
import io.rootward.protocols.rsvp.RsvpText;
import io.rootward.protocols.rsvp.RsvpWriter;
import io.rootward.protocols.rsvp.Sender;
import io.rootward.protocols.rsvp.Session;
import io.rootward.protocols.rsvp.UserErrorSpec;
import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.IpAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Real routers' RSVP-TE messages, spread over many tunnels and errors. */
final class RsvpMixes {
  private static final int PATH_ERR = 3;
  private static final int USER_ERROR = 33;
  private static final long[] VENDORS = {9, 2636, 6527, 2011, 32473};

  private RsvpMixes() {}

  static List<Bytes> routers(Random random) {
    return varied(random, message -> true, object -> Stream.of(object));
  }

  static List<Bytes> userErrors(Random random) {
    return varied(
        random,
        message -> message.type() == PATH_ERR,
        object ->
            object instanceof ErrorSpec error
                ? Stream.of(
                    new ErrorSpec(error.node(), 0, USER_ERROR, 0, null),
                    new UserErrorSpec(
                        VENDORS[random.nextInt(VENDORS.length)],
                        0,
                        1 + random.nextInt(200),
                        RsvpText.of("Line card " + random.nextInt(16) + " has no free label"),
                        List.of()))
                : Stream.of(object));
  }

  /** Each session is a tree with one to eight leaves. */
  static List<Bytes> pointToMultipoint(Random random) {
    return varied(
        random,
        message -> message.object(Session.Lsp.class).isPresent(),
        object -> {
          if (object instanceof Session.Lsp lsp) {
            return Stream.of(
                new Session.P2mp(random.nextInt(500), lsp.tunnelId(), lsp.extendedTunnelId()));
          }
          if (object instanceof Sender.Lsp lsp) {
            return Stream.concat(
                Stream.of(
                    new Sender.P2mp(lsp.classNum(), lsp.address(), lsp.lspId(), lsp.address(), 1)),
                Stream.generate(() -> new RsvpObject.Node(RsvpCodes.S2L_SUB_LSP, address(random)))
                    .limit(1 + random.nextInt(8)));
          }
          return Stream.of(object);
        });
  }

  static IpAddress address(Random random) {
    return IpAddress.of("10.0." + random.nextInt(4) + "." + (1 + random.nextInt(250)));
  }

  private static List<Bytes> varied(
      Random random, Predicate<RsvpMessage> taken, Function<RsvpObject, Stream<RsvpObject>> form) {
    List<RsvpMessage> real =
        Mix.captured("rsvp", Protocol.RSVP).stream()
            .map(raw -> RsvpReader.read(raw).orThrow())
            .filter(taken)
            .toList();
    List<ErrorKey> errors =
        Catalog.builtIn().entries(Family.RSVP).stream()
            .map(Entry::key)
            .filter(key -> !key.isWholeCode() && key.code() != USER_ERROR)
            .toList();
    List<Bytes> all = new ArrayList<>();
    for (int i = 0; i < Mix.VARIETY; i++) {
      RsvpMessage message = real.get(i % real.size());
      RsvpObject[] objects =
          message.objects().stream()
              .map(object -> elsewhere(object, errors.get(random.nextInt(errors.size())), random))
              .flatMap(form)
              .toArray(RsvpObject[]::new);
      all.add(RsvpWriter.write(RsvpMessage.of(message.type(), objects)));
    }
    return all;
  }

  private static RsvpObject elsewhere(RsvpObject object, ErrorKey error, Random random) {
    if (object instanceof Session.Lsp) {
      return new Session.Lsp(address(random), 0, random.nextInt(5000), address(random));
    }
    if (object instanceof Sender.Lsp sender) {
      return new Sender.Lsp(sender.classNum(), address(random), 0, random.nextInt(5000));
    }
    return object instanceof ErrorSpec
        ? new ErrorSpec(address(random), 0, (int) error.code(), (int) error.value(), null)
        : object;
  }
}
