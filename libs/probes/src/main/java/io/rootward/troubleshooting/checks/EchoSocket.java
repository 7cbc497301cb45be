package io.rootward.troubleshooting.checks;

import com.sun.jna.LastErrorException;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.InternetChecksum;
import io.rootward.protocols.wire.IpAddress;
import java.net.NoRouteToHostException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.Arrays;
import java.util.Set;

/**
 * ICMP echo for one address family, which Java lacks. It uses Linux's unprivileged ping socket
 * where the host allows that, and otherwise a raw socket.
 */
final class EchoSocket implements AutoCloseable {
  /** Called on the socket's own thread. */
  interface Listener {
    void replied(IpAddress from, long token);
  }

  /** Mapped directly, since JNA's proxies cost more than these calls. libffi widens the sizes. */
  private static final class Libc {
    static {
      Native.register(Libc.class, "c");
    }

    static native int socket(int domain, int type, int protocol) throws LastErrorException;

    static native int setsockopt(int fd, int level, int name, int[] value, int length);

    static native int getsockopt(int fd, int level, int name, int[] value, int[] length);

    static native int sendto(int fd, byte[] data, int size, int flags, byte[] to, int toSize)
        throws LastErrorException;

    static native int recvfrom(
        int fd, byte[] data, int size, int flags, byte[] from, int[] fromSize);

    static native int shutdown(int fd, int how);

    static native int close(int fd);
  }

  private static final int AF_INET = 2;
  private static final int AF_INET6 = 10;
  private static final int IPPROTO_ICMP = 1;
  private static final int IPPROTO_ICMPV6 = 58;
  private static final int SOCK_DGRAM = 2;
  private static final int SOCK_RAW = 3;
  private static final int SOCK_CLOEXEC = 0x80000;
  private static final int SOL_SOCKET = 1;
  private static final int SO_SNDBUF = 7;
  private static final int SO_RCVBUF = 8;
  private static final int SO_MEMINFO = 55;
  private static final int SK_MEMINFO_DROPS = 8;
  private static final int MSG_DONTWAIT = 0x40;
  private static final int SHUT_RDWR = 2;
  private static final int EPERM = 1;

  /** ENETDOWN, ENETUNREACH, EHOSTDOWN and EHOSTUNREACH. */
  private static final Set<Integer> UNREACHABLE = Set.of(100, 101, 112, 113);

  private static final Duration A_MOMENT = Duration.ofMillis(10);
  private static final int BUFFER_BYTES = 4 << 20;
  private static final int HEADER_BYTES = 8;
  private static final int ECHO_BYTES = 64;
  private static final int SOCKADDR_BYTES = 28;

  private final boolean ipv6;
  private final boolean raw;
  private final int fd;
  private volatile boolean closed;
  private int earlierDrops;
  private long dropsReadAt = System.nanoTime();

  private EchoSocket(boolean ipv6, int type) {
    this.ipv6 = ipv6;
    this.raw = type == SOCK_RAW;
    this.fd =
        Libc.socket(
            ipv6 ? AF_INET6 : AF_INET, type | SOCK_CLOEXEC, ipv6 ? IPPROTO_ICMPV6 : IPPROTO_ICMP);
    Libc.setsockopt(fd, SOL_SOCKET, SO_SNDBUF, new int[] {BUFFER_BYTES}, Integer.BYTES);
    Libc.setsockopt(fd, SOL_SOCKET, SO_RCVBUF, new int[] {BUFFER_BYTES}, Integer.BYTES);
  }

  static EchoSocket open(boolean ipv6, Listener listener) {
    if (!Platform.isLinux()) {
      throw new CannotCheck("ICMP checks need Linux");
    }
    EchoSocket socket = open(ipv6);
    Thread reader =
        new Thread(() -> socket.receive(listener), ipv6 ? "icmp6-reader" : "icmp-reader");
    reader.setDaemon(true);
    reader.start();
    return socket;
  }

  private static EchoSocket open(boolean ipv6) {
    try {
      return new EchoSocket(ipv6, SOCK_DGRAM);
    } catch (LastErrorException noPingSocket) {
      try {
        return new EchoSocket(ipv6, SOCK_RAW);
      } catch (LastErrorException refused) {
        throw new CannotCheck(
            refused.getErrorCode() == EPERM
                ? "ICMP needs our group in the sysctl net.ipv4.ping_group_range, or CAP_NET_RAW"
                : "no ICMP socket: " + refused.getMessage());
      }
    }
  }

  /** Sends an echo request that carries the token. It never waits. */
  void send(IpAddress to, long token) throws NoRouteToHostException {
    ByteBuffer echo = ByteBuffer.allocate(ECHO_BYTES);
    echo.put(0, (byte) (ipv6 ? 128 : 8)).putInt(4, (int) token).putLong(HEADER_BYTES, token);
    if (!ipv6) {
      echo.putShort(2, (short) InternetChecksum.of(Bytes.wrap(echo.array())));
    }
    ByteBuffer address = ByteBuffer.allocate(SOCKADDR_BYTES).order(ByteOrder.nativeOrder());
    address
        .putShort(0, (short) (ipv6 ? AF_INET6 : AF_INET))
        .put(addressOffset(), to.bytes().toArray());
    try {
      Libc.sendto(fd, echo.array(), ECHO_BYTES, MSG_DONTWAIT, address.array(), SOCKADDR_BYTES);
    } catch (LastErrorException failed) {
      if (UNREACHABLE.contains(failed.getErrorCode())) {
        throw new NoRouteToHostException("no route to it");
      }
      throw new CannotCheck("could not send: " + failed.getMessage());
    }
  }

  /** How many packets the kernel has dropped because we read too slowly. */
  int drops() {
    int[] counters = new int[SK_MEMINFO_DROPS + 1];
    Libc.getsockopt(
        fd, SOL_SOCKET, SO_MEMINFO, counters, new int[] {counters.length * Integer.BYTES});
    return counters[SK_MEMINFO_DROPS];
  }

  /** The same as it was a moment ago, which saves a system call for each ping. */
  int earlierDrops() {
    if (EventLoop.hasPassed(A_MOMENT, dropsReadAt)) {
      earlierDrops = drops();
      dropsReadAt = System.nanoTime();
    }
    return earlierDrops;
  }

  /** Shutting down wakes the reader, which closes the descriptor. */
  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      Libc.shutdown(fd, SHUT_RDWR);
    }
  }

  boolean isClosed() {
    return closed;
  }

  private void receive(Listener listener) {
    byte[] packet = new byte[256];
    byte[] from = new byte[SOCKADDR_BYTES];
    while (!closed) {
      int length = Libc.recvfrom(fd, packet, packet.length, 0, from, new int[] {from.length});
      int start = raw && !ipv6 ? 4 * (packet[0] & 0x0f) : 0;
      if (length >= start + HEADER_BYTES + Long.BYTES && packet[start] == (byte) (ipv6 ? 129 : 0)) {
        byte[] source =
            Arrays.copyOfRange(from, addressOffset(), addressOffset() + (ipv6 ? 16 : 4));
        listener.replied(
            new IpAddress(Bytes.wrap(source)),
            ByteBuffer.wrap(packet).getLong(start + HEADER_BYTES));
      }
    }
    synchronized (this) {
      Libc.close(fd);
    }
  }

  private int addressOffset() {
    return ipv6 ? 8 : 4;
  }
}
