package io.rootward.sctp.transport.netty;

import com.sun.nio.sctp.AssociationChangeNotification;
import com.sun.nio.sctp.AssociationChangeNotification.AssocChangeEvent;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.sctp.SctpMessage;
import io.netty.channel.sctp.nio.NioSctpChannel;
import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.Endpoint;
import io.rootward.protocols.wire.IpAddress;
import io.rootward.sctp.transport.PortPlan;
import io.rootward.sctp.transport.Receiver;
import io.rootward.sctp.transport.SctpMessages;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** An association of the kernel's SCTP. */
final class KernelAssociation extends ChannelAssociation {
  private final NioSctpChannel sctp;
  private final SctpMessages messages;
  private boolean restarted;

  KernelAssociation(
      NioSctpChannel channel, Endpoint local, Endpoint remote, PortPlan plan, Receiver receiver) {
    super(channel, local, remote, plan, receiver);
    sctp = channel;
    messages = new SctpMessages(plan, this, receiver);
    channel.config().setSctpNoDelay(true);
  }

  static void offer(NioSctpChannel channel, PortPlan plan, Receiver receiver) {
    Endpoint remote = Endpoint.of(channel.remoteAddress());
    Endpoint local;
    try {
      local = new Endpoint(plan.sourceFor(remote), plan.port());
    } catch (IOException noRoute) {
      local = Endpoint.of(channel.localAddress());
    }
    new KernelAssociation(channel, local, remote, plan, receiver).offer();
  }

  @Override
  public List<IpAddress> addresses() {
    Stream<IpAddress> listed =
        sctp.allRemoteAddresses().stream().map(each -> IpAddress.of(each.getAddress())).sorted();
    return Stream.concat(Stream.of(remote().address()), listed).distinct().toList();
  }

  /** A read gives one message at most. */
  @Override
  int readsPerTurn() {
    return 16;
  }

  @Override
  void read(Object data) {
    if (restarted) {
      restarted = false;
      receiver.established(this);
    }
    SctpMessage piece = (SctpMessage) data;
    messages.add(
        Bytes.wrap(ByteBufUtil.getBytes(piece.content())),
        piece.protocolIdentifier(),
        piece.isComplete());
  }

  @Override
  Object frame(Bytes message) {
    return new SctpMessage(
        plan.protocol().payloadProtocolId(), 0, Unpooled.wrappedBuffer(message.toArray()));
  }

  @Override
  public void userEventTriggered(ChannelHandlerContext context, Object event) {
    // The JDK is still inside its read, and holds the channel's lock. So act later.
    if (!(event instanceof AssociationChangeNotification change)) {
      return;
    }
    if (change.event() == AssocChangeEvent.RESTART) {
      restarted = true;
    } else if (change.event() != AssocChangeEvent.COMM_UP) {
      channel.eventLoop().execute(this::close);
    }
  }
}
