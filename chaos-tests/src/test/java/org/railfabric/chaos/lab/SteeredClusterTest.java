package org.railfabric.chaos.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The console and a device, on a cluster that loses a node. */
@Tag("long")
class SteeredClusterTest extends LabTest {
    private static final HttpClient CLIENT = HttpClient.newHttpClient();

    private String addressIn(Launched process) {
        lab.await(
                "its address",
                () -> process.err().contains("http://") || !process.process().isAlive());
        return process.err().replaceFirst("(?s).*(http://[^/]+).*", "$1");
    }

    /** With a body, it is posted. */
    private static String call(String url, String body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url));
        HttpResponse<String> response = CLIENT.sendAsync(
                        (body == null ? request : request.POST(HttpRequest.BodyPublishers.ofString(body))).build(),
                        HttpResponse.BodyHandlers.ofString())
                .join();
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return response.body();
    }

    private static double metric(String address, String name) {
        return call(address + "/metrics", null)
                .lines()
                .filter(line -> line.startsWith("railfabric_" + name))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }

    private void assertReplaysAlike() {
        lab.start("run", "out/scenario.yaml", "--trace", "--pcap", "all", "--out", "replay")
                .succeeds();
        lab.results("out").assertSameAs(lab.results("replay"));
        assertThat(folder.resolve("out/telegrams.pcapng"))
                .hasSameBinaryContentAs(folder.resolve("replay/telegrams.pcapng"));
    }

    @Test
    void theConsoleOutlivesANodeAndWhatWasInjectedAroundItsLossIsKept() throws IOException {
        Launched run = lab.start(
                "run",
                Lab.SCENARIO,
                "--nodes",
                3,
                "--out",
                "out",
                "--console",
                0,
                "--speed",
                20,
                "--pcap",
                "all",
                "--set",
                "duration=8min");
        String console = addressIn(run);
        lab.awaitCheckpoint(run, "out", 100);
        // Slow enough that catching up after the recovery cannot end the run.
        call(console + "/api/speed", "{\"speed\": 2}");

        call(console + "/api/faults", "{\"type\": \"radio-blackout\", \"train\": \"Blue-T1\", \"for\": \"8s\"}");
        run.process().children().findFirst().orElseThrow().destroyForcibly();
        call(console + "/api/faults", "{\"type\": \"zone-crash\", \"zone\": \"Blue-Z2\", \"for\": \"5s\"}");
        lab.await("the recovery", () -> metric(console, "recoveries_total") > 0 && metric(console, "node_up") == 2);
        lab.await("both faults to bite", () -> metric(console, "emergency_brakes_total") > 1);
        assertThat(call(console + "/api/alarms", null)).contains("going back to the checkpoint");
        call(console + "/api/speed", "{\"speed\": \"max\"}");

        run.succeeds();
        assertReplaysAlike();
        assertThat(Files.readString(folder.resolve("out/report.html"))).contains("going back to the checkpoint");
    }

    @Test
    void aRunThatIsKilledAfterALiveFaultIsResumedWithIt() {
        Launched run = lab.start(
                "run",
                Lab.SCENARIO,
                "--out",
                "out",
                "--console",
                0,
                "--speed",
                20,
                "--pcap",
                "all",
                "--checkpoint-every",
                "1s",
                "--set",
                "duration=8min");
        String console = addressIn(run);
        lab.awaitCheckpoint(run, "out", 60);
        call(console + "/api/faults", "{\"type\": \"radio-blackout\", \"train\": \"Blue-T1\", \"for\": \"8s\"}");
        lab.await(
                "the fault to be stored",
                () -> Lab.read(folder.resolve("out/scenario.yaml")).contains("Blue-T1"));
        run.kill();
        // The older of the two is from before the fault.
        List<Path> checkpoints = lab.checkpoints("out");
        checkpoints.get(checkpoints.size() - 1).toFile().delete();

        assertThat(lab.start("run", "--resume", "--out", "out").succeeds().out())
                .contains("radio-blackout on Blue-T1");

        assertReplaysAlike();
    }

    @Test
    void aDeviceDrivesOnThroughTheLossOfANode() throws IOException {
        Launched run = lab.start(
                "run",
                Path.of("../examples/external-train.yaml").toAbsolutePath(),
                "--trace",
                "--pcap",
                "all",
                "--nodes",
                3,
                "--speed",
                20,
                "--out",
                "out");
        Process device = startDevice();
        try {
            lab.awaitCheckpoint(run, "out", 60);
            run.process().children().findFirst().orElseThrow().destroyForcibly();
            run.succeeds();
        } finally {
            device.destroyForcibly();
        }

        assertThat(lab.results("out").number("platform.recoveries")).isPositive();
        assertThat(lab.results("out").number("service.trips_completed")).isEqualTo(4);
        assertReplaysAlike();
    }

    @Test
    void aRunThatIsResumedByItsScenarioKeepsItsRecording() throws IOException {
        Path key = Files.writeString(folder.resolve("own.key"), "00112233445566778899aabbccddeeff");
        List<Object> command = List.of(
                "run",
                Path.of("../examples/external-train.yaml").toAbsolutePath(),
                "--set",
                "external[0].key_file=" + key,
                "--set",
                "external[0].wait=8s",
                "--trace",
                "--pcap",
                "all",
                "--out",
                "out");
        Launched run = lab.start(command, "--speed", 10, "--checkpoint-every", "500ms");
        Process device = startDevice();
        try {
            lab.await(
                    "the train to be under way",
                    () -> lab.lastCheckpointS("out") > 30
                            && Lab.read(folder.resolve("out/stops.csv")).contains("Test-T1"));
            run.kill();
        } finally {
            device.destroyForcibly();
        }

        assertThat(lab.start(command, "--resume", "--clock", "virtual")
                        .succeeds()
                        .out())
                .contains("device silent");

        assertReplaysAlike();
    }

    private Process startDevice() throws IOException {
        Path settings = folder.resolve("out/devices/Test-T1.properties");
        lab.await("the device's file", () -> Files.exists(settings));
        return new ProcessBuilder(
                        ProcessHandle.current().info().command().orElseThrow(),
                        "-cp",
                        Lab.CLASS_PATH,
                        "org.railfabric.example.Device",
                        settings.toString())
                .start();
    }

    @Test
    void promtoolAcceptsTheMetricsOfARunAndOfItsNode() throws IOException {
        lab.start("cluster", "init", "cluster", "a=127.0.0.1:" + Lab.freePorts())
                .succeeds();
        String node = addressIn(lab.start("node", "cluster", "a", "--metrics", 0));
        String console =
                addressIn(lab.start("run", Lab.SCENARIO, "--cluster", "cluster", "--console", 0, "--out", "out"));
        lab.await("trains", () -> metric(console, "trains") == 2 && metric(node, "node_entities") > 0);

        for (String address : List.of(node, console)) {
            Path scrape = Files.writeString(folder.resolve("scrape"), call(address + "/metrics", null));
            assertThat(Lab.shell("promtool check metrics < " + scrape))
                    .as(Lab.read(scrape))
                    .isTrue();
            assertThat(metric(address, "node_up{node=\"a\"}")).isEqualTo(1);
        }
    }
}
