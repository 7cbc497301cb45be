package io.rootward.protocols.rserpool;

import static io.rootward.protocols.rserpool.Dialect.NONE;

import java.util.NoSuchElementException;
import java.util.Optional;

/** Message types, named as RFC 5352 2.2 and RFC 5353 2 name them, with their 2002 equivalents. */
enum MessageType {
  ASAP_REGISTRATION(AsapMessage.Registration.class, 0x01, 0x07, "Registration"),
  ASAP_DEREGISTRATION(AsapMessage.Deregistration.class, 0x02, 0x08, "Deregistration"),
  ASAP_REGISTRATION_RESPONSE(AsapMessage.RegistrationResponse.class, 0x03),
  ASAP_DEREGISTRATION_RESPONSE(AsapMessage.DeregistrationResponse.class, 0x04),
  ASAP_HANDLE_RESOLUTION(AsapMessage.HandleResolution.class, 0x05, 0x0a, "Name Resolution"),
  ASAP_HANDLE_RESOLUTION_RESPONSE(
      AsapMessage.HandleResolutionResponse.class, 0x06, 0x0b, "Name Resolution Response"),
  ASAP_ENDPOINT_KEEP_ALIVE(AsapMessage.KeepAlive.class, 0x07, 0x0d, "Endpoint Keep-Alive"),
  ASAP_ENDPOINT_KEEP_ALIVE_ACK(
      AsapMessage.KeepAliveAck.class, 0x08, 0x0e, "Endpoint Keep-Alive Ack"),
  ASAP_ENDPOINT_UNREACHABLE(
      AsapMessage.EndpointUnreachable.class, 0x09, 0x0f, "Endpoint Unreachable"),
  ASAP_SERVER_ANNOUNCE(AsapMessage.ServerAnnounce.class, 0x0a),
  ASAP_COOKIE(AsapMessage.CookieMessage.class, 0x0b),
  ASAP_COOKIE_ECHO(AsapMessage.CookieEcho.class, 0x0c),
  ASAP_BUSINESS_CARD(AsapMessage.BusinessCard.class, 0x0d),
  ASAP_ERROR(AsapMessage.AsapError.class, 0x0e),
  ASAP_DRAFT_RESPONSE(AsapMessage.DraftResponse.class, NONE, 0x09, "Registration Response"),
  ASAP_NAME_UNKNOWN(AsapMessage.NameUnknown.class, NONE, 0x0c, "Name Unknown"),
  ASAP_SERVER_HUNT(AsapMessage.ServerHunt.class, NONE, 0x10, "Server Hunt"),
  ASAP_SERVER_HUNT_RESPONSE(
      AsapMessage.ServerHuntResponse.class, NONE, 0x11, "Server Hunt Response"),
  ENRP_PRESENCE(EnrpMessage.Presence.class, 0x01, 0x01, "Peer Presence"),
  ENRP_HANDLE_TABLE_REQUEST(
      EnrpMessage.HandleTableRequest.class, 0x02, 0x02, "Peer Name Table Request"),
  ENRP_HANDLE_TABLE_RESPONSE(
      EnrpMessage.HandleTableResponse.class, 0x03, 0x03, "Peer Name Table Response"),
  ENRP_HANDLE_UPDATE(EnrpMessage.HandleUpdate.class, 0x04, 0x04, "Peer Name Update"),
  ENRP_LIST_REQUEST(EnrpMessage.ListRequest.class, 0x05, 0x05, "Peer List Request"),
  ENRP_LIST_RESPONSE(EnrpMessage.ListResponse.class, 0x06, 0x06, "Peer List Response"),
  ENRP_INIT_TAKEOVER(EnrpMessage.InitTakeover.class, 0x07),
  ENRP_INIT_TAKEOVER_ACK(EnrpMessage.InitTakeoverAck.class, 0x08),
  ENRP_TAKEOVER_SERVER(EnrpMessage.TakeoverServer.class, 0x09),
  ENRP_ERROR(EnrpMessage.EnrpError.class, 0x0a);

  /** IANA's registry prints 0x10 where RFC 5353 has 0x0a. */
  private static final int ENRP_ERROR_AT_IANA = 0x10;

  private static final MessageType[] ALL = values();

  private final Class<? extends RserpoolMessage> form;
  private final int rfcCode;
  private final int draftCode;
  private final String draftName;
  private final Protocol protocol = name().startsWith("ASAP") ? Protocol.ASAP : Protocol.ENRP;

  MessageType(Class<? extends RserpoolMessage> form, int rfcCode) {
    this(form, rfcCode, NONE, "");
  }

  MessageType(Class<? extends RserpoolMessage> form, int rfcCode, int draftCode, String draftName) {
    this.form = form;
    this.rfcCode = rfcCode;
    this.draftCode = draftCode;
    this.draftName = draftName;
  }

  static Optional<MessageType> of(Protocol protocol, Dialect dialect, int code) {
    if (protocol == Protocol.ENRP && dialect == Dialect.RFC && code == ENRP_ERROR_AT_IANA) {
      return Optional.of(ENRP_ERROR);
    }
    for (MessageType type : ALL) {
      if (type.protocol == protocol && type.codeOrNone(dialect) == code) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }

  /** The type of any message but an unknown one. */
  static MessageType of(RserpoolMessage message) {
    for (MessageType type : ALL) {
      if (type.form == message.getClass()) {
        return type;
      }
    }
    throw new NoSuchElementException(message.getClass().getSimpleName());
  }

  int code(Dialect dialect) {
    if (codeOrNone(dialect) == NONE) {
      throw dialect.lacks(spelling(dialect) + " message");
    }
    return codeOrNone(dialect);
  }

  String spelling(Dialect dialect) {
    boolean draft = rfcCode == NONE || (dialect == Dialect.DRAFT_2002 && draftCode != NONE);
    return draft ? draftName : name();
  }

  private int codeOrNone(Dialect dialect) {
    return dialect == Dialect.DRAFT_2002 ? draftCode : rfcCode;
  }
}
