package io.rootward.standalone;

import io.quarkus.runtime.Quarkus;
import io.rootward.cli.ExitCode;
import io.rootward.cli.Failure;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Holds the JVM open after a signal until the main thread has stopped everything in order. */
final class Shutdown {
  private static final int PATIENCE_SECONDS = 45;

  private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
  private volatile boolean signalled;
  private volatile @Nullable Failure fault;

  private Shutdown() {}

  static Shutdown install() {
    Shutdown shutdown = new Shutdown();
    Runtime.getRuntime().addShutdownHook(new Thread(shutdown::hold, "rootward-shutdown"));
    return shutdown;
  }

  boolean requested() {
    return signalled || fault != null;
  }

  /** Stops the product because a part of it has died and cannot be started again. */
  void fail(String reason) {
    if (!requested()) {
      fault = new Failure(ExitCode.UNAVAILABLE, reason);
      Quarkus.asyncExit();
    }
  }

  void throwAnyFault() {
    Failure failure = fault;
    if (failure != null) {
      throw failure;
    }
  }

  void finished(int code) {
    exitCode.complete(code);
  }

  private void hold() {
    signalled = true;
    int code =
        exitCode.completeOnTimeout(ExitCode.INTERNAL, PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    // Otherwise an orderly stop would end with the signal's code.
    Runtime.getRuntime().halt(code);
  }
}
