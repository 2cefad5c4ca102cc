package org.railfabric.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.railfabric.cluster.Threads;
import org.railfabric.cluster.Timer;

/** A {@code run} command that goes on in this process while a test deals with it. */
final class Running {
    private static final Duration LONGEST = Duration.ofMinutes(3);
    private static final HttpClient CLIENT = HttpClient.newHttpClient();

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final CompletableFuture<Integer> status;

    Running(Object... arguments) {
        String[] words = Stream.concat(Stream.of("run"), Stream.of(arguments).map(String::valueOf))
                .toArray(String[]::new);
        this.status = CompletableFuture.supplyAsync(
                () -> Main.command()
                        .setOut(new PrintWriter(out))
                        .setErr(new PrintWriter(err, true))
                        .execute(words),
                work -> Threads.start("run", work));
    }

    void await(String what, BooleanSupplier condition) {
        Timer timer = new Timer();
        for (boolean ended = false; !condition.getAsBoolean(); ended = status.isDone()) {
            assertThat(ended || timer.hasRun(LONGEST))
                    .as("gave up waiting for %s: %s", what, err)
                    .isFalse();
            Threads.pause(Duration.ofMillis(10));
        }
    }

    String err() {
        return err.toString();
    }

    Cli end() {
        await("the end", status::isDone);
        return new Cli(status.join(), out.toString(), err.toString());
    }

    /** Lets a run with a console go to its end as fast as it can. */
    Cli finish() {
        post("/api/speed", "{\"speed\": \"max\"}");
        post("/api/resume", "");
        return end();
    }

    String console() {
        await("the console", () -> err.toString().contains("http://"));
        return err.toString().replaceFirst("(?s).*(http://[^/]+).*", "$1");
    }

    /** With no body, it is a GET. */
    HttpResponse<String> call(String path, String body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(console() + path));
        if (headers.length > 0) {
            request.headers(headers);
        }
        if (body != null) {
            request.POST(HttpRequest.BodyPublishers.ofString(body));
        }
        return CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }

    JsonNode get(String path) {
        return post(path, null);
    }

    JsonNode post(String path, String body) {
        HttpResponse<String> response = call(path, body);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        try {
            return Cli.json(response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Steps a paused run on, and returns its state there. */
    JsonNode step(double seconds) {
        double toS = post("/api/step", "{\"cycles\": " + Math.round(seconds * 5) + "}")
                .get("pauses_at_s")
                .asDouble();
        await(toS + " s", () -> get("/api/state").get("time_s").asDouble() == toS);
        return get("/api/state");
    }
}
