package io.rootward.errors.intake;

import io.rootward.errors.ErrorSettings;
import io.rootward.errors.occurrences.CaptureStore;
import io.rootward.errors.occurrences.Occurrence;
import io.rootward.platform.ApiException;
import io.rootward.platform.auth.Allowed;
import io.rootward.platform.auth.Role;
import io.rootward.protocols.capture.CaptureException;
import io.rootward.protocols.decode.CaptureSummary;
import io.rootward.protocols.decode.DecodeOptions;
import io.rootward.protocols.decode.Protocol;
import io.rootward.protocols.wire.SafeText;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Takes uploaded captures. */
@Path("/api/v1/captures")
@Produces(MediaType.APPLICATION_JSON)
public class CapturesResource {
  private static final Logger LOG = Logger.getLogger(CapturesResource.class);
  private static final Pattern PORT = Pattern.compile("([0-9]{1,5})[=:](\\w+)");
  private static final int WAIT_SECONDS = 30;
  private static final int MAX_NAME = 255;

  private final Recorder recorder;
  private final CaptureStore captures;
  private final CaptureLimits limits;
  private final Semaphore reading;
  private final Semaphore admitted;

  CapturesResource(Recorder recorder, CaptureStore captures, ErrorSettings settings) {
    this.recorder = recorder;
    this.captures = captures;
    this.limits = CaptureLimits.of(settings);
    this.reading = new Semaphore(settings.maxConcurrentUploads(), true);
    this.admitted = new Semaphore(8 * settings.maxConcurrentUploads());
  }

  @GET
  @Path("limits")
  @Allowed({Role.VIEWER, Role.REPORTER})
  @Operation(summary = "Show how large a capture may be")
  public CaptureLimits limits() {
    return limits;
  }

  @POST
  @Allowed(Role.REPORTER)
  @Operation(summary = "Store and publish the errors in a pcap or pcapng file, gzipped or not")
  public UploadSummary upload(
      @QueryParam("dialect") List<String> dialect,
      @QueryParam("port") List<String> port,
      @QueryParam("name") @Parameter(description = "The file's name, to keep with its errors")
          @Nullable String name,
      @HeaderParam(HttpHeaders.CONTENT_LENGTH) @Nullable Long length,
      @HeaderParam(HttpHeaders.CONTENT_TYPE) @Nullable String type,
      InputStream body)
      throws IOException, InterruptedException {
    DecodeOptions options = options(dialect, port);
    if (name != null && (name.isBlank() || name.length() > MAX_NAME)) {
      throw ApiException.invalid("name", "must have 1 to " + MAX_NAME + " characters");
    }
    limits.checkUpload(Objects.requireNonNullElse(length, 0L));
    takeTurn();
    try (ScannedCapture scanned = new ScannedCapture(limits)) {
      return record(scan(scanned, body, options, type), scanned, name);
    } finally {
      reading.release();
      admitted.release();
    }
  }

  /** A waiting upload holds a worker thread, so only a few may wait. */
  private void takeTurn() throws InterruptedException {
    if (admitted.tryAcquire()) {
      boolean turn = false;
      try {
        turn = reading.tryAcquire(WAIT_SECONDS, TimeUnit.SECONDS);
      } finally {
        if (!turn) {
          admitted.release();
        }
      }
      if (turn) {
        return;
      }
    }
    throw ApiException.unavailable(
        "Other captures are being read (rootward.errors.max-concurrent-uploads). Try again soon.");
  }

  private static CaptureSummary scan(
      ScannedCapture scanned, InputStream body, DecodeOptions options, @Nullable String type) {
    try {
      return scanned.scan(body, options);
    } catch (CaptureException e) {
      if (e.reason() == CaptureException.Reason.TOO_LARGE) {
        throw new ApiException(
            413, "Nothing was stored: " + e.getMessage() + " (rootward.errors.max-decompressed)");
      }
      throw ApiException.invalid(
          "body",
          type != null && type.startsWith("multipart/")
              ? "is a form; send the file itself, as curl --data-binary @FILE does"
              : String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw ApiException.invalid("body", "broke off before its end, so nothing was stored");
    }
  }

  private UploadSummary record(
      CaptureSummary capture, ScannedCapture scanned, @Nullable String name) throws IOException {
    try {
      long stored = 0;
      for (Iterator<Occurrence> left = scanned.occurrences(); left.hasNext(); ) {
        List<Occurrence> batch = Batches.next(left);
        stored += recorder.record(batch);
        if (name != null) {
          captures
              .add(scanned.id(name), SafeText.of(name), batch)
              .await()
              .atMost(Duration.ofSeconds(WAIT_SECONDS));
        }
      }
      recorder.count("dropped", scanned.dropped());
      return UploadSummary.of(
          capture, scanned, stored, recorder.vocabulary(), name == null ? null : scanned.id(name));
    } catch (RuntimeException e) {
      LOG.error("A capture's errors could not be recorded", e);
      throw ApiException.unavailable(
          "Kafka or PostgreSQL did not take all the errors; the log has the reason. Send the"
              + " capture again: nothing will be stored twice.");
    }
  }

  private static DecodeOptions options(List<String> dialects, List<String> ports) {
    DecodeOptions options = DecodeOptions.DEFAULT;
    String field = "dialect";
    try {
      for (String dialect : dialects) {
        options = options.withDialect(dialect);
      }
      field = "port";
      for (String port : ports) {
        Matcher parts = PORT.matcher(port);
        if (!parts.matches()) {
          throw new IllegalArgumentException("must be PORT=PROTOCOL, as in 7000=st2");
        }
        options = options.withPort(Integer.parseInt(parts.group(1)), Protocol.of(parts.group(2)));
      }
      return options;
    } catch (IllegalArgumentException e) {
      throw ApiException.invalid(field, String.valueOf(e.getMessage()));
    }
  }
}
