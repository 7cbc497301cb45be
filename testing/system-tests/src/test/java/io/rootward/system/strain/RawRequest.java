package io.rootward.system.strain;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.Socket;
import java.net.URI;
import java.util.Map;
import java.util.TreeMap;

/**
 * An HTTP request whose sender decides when each byte goes, and reads the answer only afterwards.
 */
final class RawRequest implements AutoCloseable {
  static final int CHUNKED = -1;

  private static final int PIECE = 64 << 10;

  record Answer(int status, Map<String, String> headers, String body) {}

  private final Socket socket;
  private final boolean chunked;

  /** {@code route} is a method and a path. */
  RawRequest(String url, String token, String route, int length) throws IOException {
    URI server = URI.create(url);
    socket = new Socket(server.getHost(), server.getPort());
    socket.setSoTimeout(240_000);
    chunked = length == CHUNKED;
    String type =
        route.contains("captures") || route.contains("catalog")
            ? "application/octet-stream"
            : "application/json";
    write(
        "%s HTTP/1.1\r\nHost: %s\r\nAuthorization: Bearer %s\r\nContent-Type: %s\r\n%s\r\n\r\n"
            .formatted(
                route,
                server.getAuthority(),
                token,
                type,
                chunked ? "Transfer-Encoding: chunked" : "Content-Length: " + length));
  }

  static Answer send(String url, String token, String route, byte[] body, boolean chunked)
      throws IOException {
    try (RawRequest request = new RawRequest(url, token, route, chunked ? CHUNKED : body.length)) {
      return request.send(body).end().answer();
    }
  }

  RawRequest send(byte[] bytes) throws IOException {
    OutputStream out = socket.getOutputStream();
    for (int at = 0; at < bytes.length; at += PIECE) {
      int length = Math.min(PIECE, bytes.length - at);
      write(chunked ? Integer.toHexString(length) + "\r\n" : "");
      out.write(bytes, at, length);
      write(chunked ? "\r\n" : "");
    }
    return this;
  }

  RawRequest end() throws IOException {
    write(chunked ? "0\r\n\r\n" : "");
    return this;
  }

  boolean isAnswered() throws IOException {
    return socket.getInputStream().available() > 0;
  }

  /** It has the first 500 characters of a body of known length. */
  Answer answer() throws IOException {
    BufferedReader in =
        new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1));
    int status = Integer.parseInt(in.readLine().split(" ", 3)[1]);
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String line = in.readLine(); !line.isEmpty(); line = in.readLine()) {
      String[] parts = line.split(": ", 2);
      headers.put(parts[0], parts[1]);
    }
    StringBuilder body = new StringBuilder();
    int length = Math.min(500, Integer.parseInt(headers.getOrDefault("Content-Length", "0")));
    while (body.length() < length) {
      body.append((char) in.read());
    }
    return new Answer(status, headers, body.toString());
  }

  private void write(String text) throws IOException {
    socket.getOutputStream().write(text.getBytes(ISO_8859_1));
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
