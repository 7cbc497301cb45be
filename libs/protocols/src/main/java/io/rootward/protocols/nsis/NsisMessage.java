package io.rootward.protocols.nsis;

import io.rootward.protocols.wire.Endpoint;
import io.rootward.protocols.wire.IpAddress;
import io.rootward.protocols.wire.Message;
import io.rootward.protocols.wire.ReportedError;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One message of any type. The types differ only in which objects they take (5.1). */
public record NsisMessage(
    MessageType type,
    int version,
    int hops,
    int nslpid,
    Set<HeaderFlag> flags,
    List<NsisObject> objects)
    implements Message {

  public NsisMessage {
    flags = HeaderFlag.ordered(flags);
    objects = List.copyOf(objects);
  }

  public boolean has(HeaderFlag flag) {
    return flags.contains(flag);
  }

  /** Whether an object of the type is there, readable or not. */
  public boolean has(ObjectType objectType) {
    return objects.stream().anyMatch(object -> object.type().equals(objectType));
  }

  /** The first readable object of a kind. */
  public <O extends NsisObject> Optional<O> find(Class<O> kind) {
    for (NsisObject object : objects) {
      if (kind.isInstance(object)) {
        return Optional.of(kind.cast(object));
      }
    }
    return Optional.empty();
  }

  /** Where a Response invites a messaging association over plain TCP (5.7.2). */
  public List<Endpoint> offeredTcpEndpoints() {
    Optional<NsisObject.NetworkLayer> sender = find(NsisObject.NetworkLayer.class);
    Optional<NsisObject.StackConfiguration> configuration =
        find(NsisObject.StackConfiguration.class);
    if (!type.equals(MessageType.RESPONSE) || sender.isEmpty() || configuration.isEmpty()) {
      return List.of();
    }
    List<Endpoint> offered = new ArrayList<>();
    for (NsisObject.ProtocolOptions options : configuration.get().options()) {
      Integer port = options.port();
      if (port != null
          && !options.disabled()
          && options.protocol().equals(MaProtocol.TCP)
          && isPlainTcp(options.profile())) {
        offered.add(new Endpoint(sender.get().interfaceAddress(), port));
      }
    }
    return offered;
  }

  @Override
  public String typeName() {
    return type.toString();
  }

  @Override
  public String summary() {
    Optional<ErrorObject> error = find(ErrorObject.class);
    if (error.isPresent()) {
      return error.get().name() + ", about " + error.get().original().type();
    }
    if (type.equals(MessageType.ERROR)) {
      return "no readable Error object";
    }
    if (type.equals(MessageType.MA_HELLO)) {
      return find(NsisObject.HelloId.class).map(hello -> "ID " + hello.id()).orElse("no ID")
          + (has(HeaderFlag.REPLY_REQUESTED) ? ", reply requested" : "");
    }
    return "NSLPID "
        + nslpid
        + find(NsisObject.Routing.class)
            .map(routing -> ", flow " + routing.mri().describe())
            .orElse("")
        + find(NsisObject.NslpData.class)
            .map(nslp -> ", " + nslp.data().length() + " bytes of data")
            .orElse("");
  }

  @Override
  public List<ReportedError> reportedErrors() {
    Optional<ErrorObject> error = find(ErrorObject.class);
    if (!type.equals(MessageType.ERROR) || error.isEmpty()) {
      return List.of();
    }
    IpAddress node =
        find(NsisObject.NetworkLayer.class)
            .map(NsisObject.NetworkLayer::interfaceAddress)
            .orElse(null);
    return List.of(new ReportedError(error.get().catalogKey(), node, null, error.get().detail()));
  }

  private boolean isPlainTcp(int profile) {
    List<List<MaProtocol>> profiles =
        find(NsisObject.StackProposal.class)
            .map(NsisObject.StackProposal::profiles)
            .orElse(List.of());
    List<MaProtocol> plain = List.of(MaProtocol.TCP);
    return profile == 0
        ? profiles.contains(plain)
        : profile <= profiles.size() && profiles.get(profile - 1).equals(plain);
  }
}
