package org.railfabric.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.protocol.Endpoint;

/** The example device, as a process of its own, on a real socket. */
class DeviceTest {
    private static final String SCENARIO = "../examples/external-train.yaml";

    @TempDir
    Path folder;

    private Process device;

    @AfterEach
    void endDevice() {
        if (device != null) {
            device.destroyForcibly();
        }
    }

    private Running start(Object... options) {
        Running run = new Running(Stream.concat(
                        Stream.of(SCENARIO, "--out", folder.resolve("out"), "--clock", "virtual", "--trace"),
                        Stream.of(options))
                .toArray());
        run.await("the device's file", () -> Files.exists(settings()));
        return run;
    }

    private Path settings() {
        return folder.resolve("out/devices/Test-T1.properties");
    }

    /** With nothing but itself and the protocol library to load. */
    private void startDevice(Path settings) throws IOException {
        String classPath = Stream.of(org.railfabric.example.Device.class, Endpoint.class)
                .map(type -> Path.of(URI.create(type.getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toString()))
                        .toString())
                .collect(Collectors.joining(File.pathSeparator));
        device = new ProcessBuilder(
                        ProcessHandle.current().info().command().orElseThrow(),
                        "-cp",
                        classPath,
                        "org.railfabric.example.Device",
                        settings.toString())
                .redirectErrorStream(true)
                .start();
    }

    private List<String[]> rows(String file, int column, String train) throws IOException {
        return Files.readAllLines(folder.resolve("out").resolve(file)).stream()
                .map(line -> line.split(",", -1))
                .filter(row -> row[column].equals(train))
                .toList();
    }

    private void assertReplaysAlike() throws IOException {
        Cli.run("run", folder.resolve("out/scenario.yaml"), "--out", folder.resolve("again"), "--trace");
        assertThat(Cli.summaryIn(folder.resolve("again")).get("digest"))
                .isEqualTo(Cli.summaryIn(folder.resolve("out")).get("digest"));
        assertThat(folder.resolve("again/trace.csv")).hasSameBinaryContentAs(folder.resolve("out/trace.csv"));
    }

    @Test
    void itDrivesItsTrainAlongTheLineThroughTheRadioAndItsFaults() throws IOException {
        Running run = start(
                "--set",
                "faults=[{type: radio-blackout, train: Test-T1, at: 90s, for: 6s}, {type: threat, kind: corruption, rate: 0.1}]");
        startDevice(settings());

        Cli ended = run.end();

        assertThat(ended.status()).as(ended.out()).isZero();
        assertThat(rows("stops.csv", 0, "Test-T1").stream().map(row -> row[2]))
                .containsExactly("Depot", "Mill", "Bridge", "Square", "Quay", "Terminal");
        assertThat(rows("stops.csv", 0, "Test-T1").stream().skip(1))
                .allMatch(row -> Math.abs(Double.parseDouble(row[7])) < 0.5);
        assertThat(ended.out())
                .containsPattern("0:01:3[23] +Test-T1 .* radio timeout")
                .contains("4 trips completed");
        assertThat(settings()).as("it holds a key, and the port is gone").doesNotExist();
        assertReplaysAlike();
    }

    @Test
    void killedItsTrainStopsAndTheFollowerKeepsClear() throws IOException {
        Running run = start("--console", 0, "--paused");
        startDevice(settings());
        assertThat(run.step(100).at("/trains/0/speed_ms").asDouble()).isGreaterThan(12);

        device.destroyForcibly().onExit().join();
        Cli ended = run.finish();

        assertThat(ended.status()).as(ended.out()).isZero();
        assertThat(ended.out()).containsPattern("0:01:4[01] +Test-T1 .* device silent");
        String[] dead = rows("trace.csv", 1, "Test-T1").get(125);
        List<String[]> follower = rows("trace.csv", 1, "Test-T3");
        String[] last = follower.get(follower.size() - 1);
        assertThat(rows("trace.csv", 1, "Test-T1").stream().skip(125))
                .allMatch(row -> row[3].equals("0") && row[5].equals(dead[5]));
        assertThat(last[3]).isEqualTo("0");
        assertThat(Double.parseDouble(dead[7]) - Double.parseDouble(last[5]))
                .as("the protection distance, and at most the axle-counter section that the silent train is in")
                .isBetween(25.0, 425.0);
        assertReplaysAlike();
    }

    @Test
    void aSecondCopyDoesNotDriveATrainThatIsUnderWay() throws IOException {
        Running run = start("--console", 0, "--paused", "--set", "duration=2min");
        startDevice(settings());
        Process first = device;
        run.step(20);
        startDevice(settings());
        try {
            run.await("the first to be replaced", () -> run.err().contains("running twice"));
            Cli ended = run.finish();

            assertThat(ended.out()).contains(": safe", "device silent");
            assertThat(ended.err()).contains("running twice");
            assertThat(device.onExit().join().exitValue()).isEqualTo(2);
        } finally {
            first.destroyForcibly();
        }
    }

    @Test
    void aWrongKeyGetsNoSessionAndRandomBytesChangeNothing() throws IOException {
        Cli.run(
                "run",
                SCENARIO,
                "--out",
                folder.resolve("alone"),
                "--clock",
                "virtual",
                "--set",
                "external[0].wait=0s");
        Running run = start("--set", "external[0].wait=0s", "--console", 0, "--paused");
        startDevice(Files.writeString(
                folder.resolve("wrong"), Files.readString(settings()).replaceFirst("(?m)^key=", "key=00")));
        sendNoise(run);

        assertThat(device.onExit().join().exitValue()).isEqualTo(1);
        assertThat(new String(device.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .startsWith("No session");
        assertThat(run.finish().err()).contains("has no session", "dropped");
        assertThat(rows("trace.csv", 1, "Test-T1")).isEmpty();
        assertThat(Files.readAllLines(folder.resolve("out/inputs/device-1.recording")))
                .hasSize(1);
        assertThat(Cli.summaryIn(folder.resolve("out")).get("digest"))
                .isEqualTo(Cli.summaryIn(folder.resolve("alone")).get("digest"));
    }

    @Test
    void randomBytesDoNotDisturbADeviceAtWork() throws IOException {
        Running run = start("--console", 0, "--paused");
        startDevice(settings());
        sendNoise(run);

        Cli ended = run.finish();

        assertThat(ended.out()).contains("4 trips completed", "0 emergency brakes", "none rejected");
        assertThat(ended.err()).contains("dropped 2,000 datagrams");
    }

    /** Half of it has the device's address and a good CRC, so that only its source gives it away. */
    private void sendNoise(Running run) throws IOException {
        Properties values = new Properties();
        values.load(new StringReader(Files.readString(settings())));
        Random random = new Random(7);
        try (DatagramSocket socket = new DatagramSocket()) {
            for (int count = 0; count < 2000; count++) {
                byte[] bytes = new byte[random.nextInt(1500)];
                random.nextBytes(bytes);
                if (count % 2 == 0 && bytes.length >= 60) {
                    ByteBuffer.wrap(bytes)
                            .putInt(4, Integer.parseInt(values.getProperty("address")))
                            .putInt(8, count % 4 == 0 ? 0 : Integer.MAX_VALUE);
                    CRC32C crc = new CRC32C();
                    crc.update(bytes, 0, bytes.length - 4);
                    ByteBuffer.wrap(bytes).putInt(bytes.length - 4, (int) crc.getValue());
                }
                socket.send(new DatagramPacket(
                        bytes,
                        bytes.length,
                        InetAddress.getLoopbackAddress(),
                        Integer.parseInt(values.getProperty("port"))));
                if (count % 40 == 0) {
                    run.step(1);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run   | external=[{train: Test-Z1}]                    | there is no train called
            run   | external=[{port: 1}]                           | exactly one of 'train' and 'zone'
            run   | external=[{zone: Test-Z1}, {zone: Test-Z1}]    | listed twice
            run   | external[0].key_file=external-train.yaml       | 16 to 64 bytes
            run   | external[0].recording=external-train.yaml      | needs the 'key_file'
            chaos | seed=1                                         | only in 'run'
            """)
    void aDeviceThatCannotBeIsRefused(String command, String setting, String words) {
        Cli run = Cli.run(command, SCENARIO, "--set", setting, "--out", folder.resolve("out"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(words);
    }
}
