package io.rootward.sctp.transport.netty;

import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.netty.util.ReferenceCountUtil;
import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.Endpoint;
import io.rootward.sctp.transport.Link;
import io.rootward.sctp.transport.PortPlan;
import io.rootward.sctp.transport.Receiver;
import java.io.IOException;
import java.net.InetSocketAddress;
import org.jboss.logging.Logger;

/** An association that is a Netty channel. A subclass marks where messages begin and end. */
abstract class ChannelAssociation extends ChannelInboundHandlerAdapter implements Link {
  private static final Logger LOG = Logger.getLogger(ChannelAssociation.class);

  private static final int READ_BYTES = 8192;

  final Channel channel;
  final PortPlan plan;
  final Receiver receiver;
  private Endpoint local;
  private final Endpoint remote;
  private long queued;
  private boolean closing;

  ChannelAssociation(
      Channel channel, Endpoint local, Endpoint remote, PortPlan plan, Receiver receiver) {
    this.channel = channel;
    this.local = local;
    this.remote = remote;
    this.plan = plan;
    this.receiver = receiver;
  }

  /** Few, so that a peer with much to say takes turns with the others. */
  abstract int readsPerTurn();

  abstract void read(Object data);

  abstract Object frame(Bytes message);

  /** Takes a channel that a peer opened, if the receiver allows its source. */
  final void offer() {
    if (receiver.allows(remote)) {
      attach();
    } else {
      close();
    }
  }

  final void attach() {
    channel
        .config()
        .setRecvByteBufAllocator(
            new FixedRecvByteBufAllocator(READ_BYTES)
                .respectMaybeMoreData(false)
                .maxMessagesPerRead(readsPerTurn()));
    channel.pipeline().addLast(this);
    channel
        .closeFuture()
        .addListener(done -> channel.eventLoop().execute(() -> receiver.closed(this)));
  }

  @Override
  public final Endpoint local() {
    return local;
  }

  @Override
  public final Endpoint remote() {
    return remote;
  }

  @Override
  public final boolean send(Bytes message) {
    int length = message.length();
    if (isClosed() || queued + length > plan.sendQueue()) {
      return false;
    }
    queued += length;
    channel.write(frame(message)).addListener(written -> queued -= length);
    channel.flush();
    return true;
  }

  final boolean isClosed() {
    return closing || !channel.isOpen();
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // The receiver hears of the close from the channel.
  public final void close() {
    closing = true;
    channel.close();
  }

  @Override
  public final void channelActive(ChannelHandlerContext context) {
    if (local.port() == 0 && channel.localAddress() instanceof InetSocketAddress bound) {
      local = Endpoint.of(bound);
    }
    receiver.established(this);
  }

  @Override
  public final void channelRead(ChannelHandlerContext context, Object data) {
    try {
      if (!isClosed()) {
        read(data);
      }
    } finally {
      ReferenceCountUtil.release(data);
    }
  }

  @Override
  public final void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    Logger.Level level = cause instanceof IOException ? Logger.Level.DEBUG : Logger.Level.WARN;
    LOG.logf(level, cause, "The association with %s failed", remote);
    close();
  }
}
