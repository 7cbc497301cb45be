package io.rootward.platform;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Vertx;
import io.vertx.ext.web.Router;
import java.io.OutputStream;
import java.net.Socket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProblemDocumentTest {
  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void reachesAClientThatSendsEverythingFirstAndLeavesItsConnectionUsable() throws Exception {
    Vertx vertx = Vertx.vertx();
    try {
      Router router = Router.router(vertx);
      router
          .post()
          .handler(
              context -> {
                context.request().pause();
                ProblemDocument.of(503, "busy").send(context);
              });
      router.get().handler(context -> context.response().end("next"));
      var listening = vertx.createHttpServer().requestHandler(router).listen(0, "127.0.0.1");
      int port = listening.toCompletionStage().toCompletableFuture().get().actualPort();
      try (Socket socket = new Socket("127.0.0.1", port)) {
        byte[] body = new byte[32 << 20];
        OutputStream out = socket.getOutputStream();
        out.write(
            ("POST / HTTP/1.1\r\nHost: a\r\nContent-Length: " + body.length + "\r\n\r\n")
                .getBytes(US_ASCII));
        out.write(body);
        out.write("GET / HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n".getBytes(US_ASCII));
        assertThat(new String(socket.getInputStream().readAllBytes(), US_ASCII))
            .containsSubsequence("503", "Retry-After: 5", "busy", "200 OK", "next");
      }
    } finally {
      vertx.close();
    }
  }
}
