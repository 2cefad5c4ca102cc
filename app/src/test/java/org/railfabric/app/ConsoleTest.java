package org.railfabric.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The console's routes, as a script uses them. */
class ConsoleTest {
    private static final String BLACKOUT = "{\"type\": \"radio-blackout\", \"train\": \"Blue-T1\", \"for\": \"8s\"}";
    private static final String TOKEN = "0123456789abcdef";

    @TempDir
    Path folder;

    private Running paused(Object... options) {
        Stream<Object> usual = Stream.of(
                Cli.EXAMPLE,
                "--set",
                "duration=3min",
                "--set",
                "faults=[]",
                "--set",
                "expect={}",
                "--out",
                folder.resolve("out"),
                "--console",
                0,
                "--paused");
        return new Running(Stream.concat(usual, Stream.of(options)).toArray());
    }

    @Test
    void anInjectedBlackoutBrakesItsTrainAndIsInTheScenario() throws IOException {
        Running run = paused();
        assertThat(run.step(40).at("/trains/0/speed_ms").asDouble()).isGreaterThan(15);
        run.get("/api/train?name=Blue-T1");
        run.step(1);

        assertThat(run.post("/api/faults/check", BLACKOUT).get("words").asText())
                .startsWith("radio-blackout on Blue-T1 from 0:00:41");
        assertThat(run.get("/api/state").get("faults"))
                .as("a check changes nothing")
                .isEmpty();
        assertThat(run.post("/api/faults", BLACKOUT).get("start_s").asDouble()).isEqualTo(41.2);

        assertThat(run.step(2).at("/trains/0/mode").asText())
                .as("within the timeout")
                .isEqualTo("full_automatic");
        assertThat(run.step(2).at("/trains/0/mode").asText()).isEqualTo("emergency_brake");
        assertThat(run.get("/api/train?name=Blue-T1").get("telegrams").findValuesAsText("verdict"))
                .contains("accepted", "lost");
        assertThat(run.get("/api/alarms").findValuesAsText("type"))
                .startsWith("fault_start")
                .contains("emergency_brake");
        assertThat(run.get("/api/alarms?after=1").findValuesAsText("type"))
                .doesNotContain("fault_start")
                .contains("emergency_brake");
        assertThat(run.call("/metrics", null).body())
                .contains("railfabric_emergency_brakes_total{cause=\"radio_timeout\"} 1.0");
        assertThat(run.finish().status()).isZero();

        Cli.run("run", folder.resolve("out/scenario.yaml"), "--out", folder.resolve("again"));
        assertThat(Cli.summaryIn(folder.resolve("again")).get("digest"))
                .isEqualTo(Cli.summaryIn(folder.resolve("out")).get("digest"));
        assertThat(folder.resolve("again/events.jsonl")).hasSameBinaryContentAs(folder.resolve("out/events.jsonl"));
    }

    @Test
    void whatCannotBeDoneIsRefusedInWordsAndTheRunGoesOn() {
        Running run = paused();
        Map<String, String> reasons = Map.of(
                "/api/faults {\"type\": \"flood\"}", "is not available",
                "/api/faults {\"type\": ", "bad syntax",
                "/api/faults []", "must hold keys",
                "/api/faults/end {\"index\": 3}", "no fault with the index 3",
                "/api/speed {\"speed\": 0}", "out of range",
                "/api/step {\"cycles\": -1}", "not a whole number");

        reasons.forEach((request, reason) -> {
            HttpResponse<String> response = run.call(request.split(" ", 2)[0], request.split(" ", 2)[1]);
            assertThat(response.statusCode()).as(request).isEqualTo(400);
            assertThat(response.body()).contains(reason);
        });
        assertThat(run.call("/api/train?name=Blue-T0", null).body()).contains("Blue has Blue-T1 to");
        assertThat(run.call("/api/pause", null).statusCode()).isEqualTo(405);
        assertThat(run.call("/../pom.xml", null).statusCode()).isEqualTo(404);
        assertThat(run.call("/api/faults", " ".repeat(20_000)).statusCode()).isEqualTo(413);
        assertThat(run.finish().status()).isZero();
    }

    private static Socket send(Running run, String head) throws IOException {
        Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(run.console()).getPort());
        socket.getOutputStream().write(head.getBytes(StandardCharsets.US_ASCII));
        return socket;
    }

    private static String statusFor(Running run, String host) throws IOException {
        try (Socket socket = send(run, "GET /api/state HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")) {
            return new String(socket.getInputStream().readNBytes(12), StandardCharsets.US_ASCII).substring(9);
        }
    }

    @Test
    void otherOriginsAndOtherHostNamesAreRefused() throws IOException {
        Running run = paused();

        assertThat(run.call("/api/faults", BLACKOUT, "Origin", "http://elsewhere.example")
                        .statusCode())
                .isEqualTo(403);
        assertThat(run.call("/api/faults", BLACKOUT, "Origin", "http://127.0.0.1:1")
                        .statusCode())
                .isEqualTo(403);
        assertThat(run.call("/api/faults", BLACKOUT, "Origin", "null").statusCode())
                .isEqualTo(403);
        assertThat(run.call("/api/state", null, "Sec-Fetch-Site", "cross-site").statusCode())
                .isEqualTo(403);
        assertThat(run.call("/api/state", null, "Origin", run.console()).statusCode())
                .isEqualTo(200);
        assertThat(statusFor(run, "localhost.elsewhere.example")).isEqualTo("403");
        assertThat(statusFor(run, "localhost:8080")).isEqualTo("200");
        assertThat(run.get("/api/state").get("faults")).isEmpty();
        run.finish();
    }

    @Test
    void aTokenGuardsEverythingButThePageItself() throws IOException {
        Running run = paused("--token-file", Files.writeString(folder.resolve("token"), TOKEN + "\r\n"));

        assertThat(run.call("/", null).statusCode()).isEqualTo(200);
        for (String path : List.of("/api/state", "/api/layout", "/metrics")) {
            assertThat(run.call(path, null).statusCode()).isEqualTo(401);
            assertThat(run.call(path, null, "Authorization", "Bearer " + TOKEN + "0")
                            .statusCode())
                    .isEqualTo(401);
            assertThat(run.call(path, null, "Authorization", "Bearer " + TOKEN).statusCode())
                    .isEqualTo(200);
        }
        assertThat(run.call("/api/resume", "").statusCode()).isEqualTo(401);
        run.call("/api/step", "{\"cycles\": 900}", "Authorization", "Bearer " + TOKEN);
        assertThat(run.end().status()).isZero();
    }

    @Test
    void clientsThatStallDoNotHoldTheRunUp() throws IOException {
        Running run = paused();
        try (Socket halfWay = send(run, "POST /api/faults HTTP/1.1\r\nHost: localhost\r\nContent-Length: 99\r\n\r\n{");
                Socket deaf = send(run, "GET /d3.js HTTP/1.1\r\nHost: localhost\r\n\r\n".repeat(100))) {
            assertThat(run.step(30).get("trains")).hasSize(2);
            assertThat(halfWay.getInputStream().available())
                    .as("still unanswered")
                    .isZero();
            assertThat(deaf.getInputStream().available())
                    .as("answered, and never read")
                    .isPositive();
            assertThat(run.finish().status()).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --console 0.0.0.0:0  | needs --token-file
            --console 70000      | must be a port
            --paused             | need --console
            --console 0 --token-file pom.xml | one word of 16
            --pcap Blue-AP1      | is no train or controller
            --pcap Blue-T1/Z9    | 'Z9' is no train or controller
            --close-up Blue-Z1   | there is no train called
            """)
    void badOptionsAreRefusedBeforeAnythingIsWritten(String options, String words) {
        Cli run = Cli.run(Stream.concat(
                        Stream.of("run", Cli.EXAMPLE, "--out", folder.resolve("out")), Stream.of(options.split(" ")))
                .toArray());

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(words);
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
