package org.railfabric.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Captures, as tshark reads them with the dissector. */
@Tag("long")
class WiresharkTest {
    @TempDir
    Path folder;

    private static List<List<String>> tshark(Path capture, String filter, String... fields) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                "tshark",
                "-X",
                "lua_script:../wireshark/railfabric.lua",
                "-N",
                "n",
                "-o",
                "ip.check_checksum:TRUE",
                "-r",
                capture.toString(),
                "-Y",
                filter,
                "-T",
                "fields"));
        Stream.of(fields).forEach(field -> command.addAll(List.of("-e", field)));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.onExit().join().exitValue()).isZero();
        return output.lines().map(line -> List.of(line.split("\t", -1))).toList();
    }

    @Test
    void oneLinkIsDecodedAndItsFiguresAgreeWithTheTrace() throws IOException {
        Cli.run(
                "run",
                Cli.EXAMPLE,
                "--out",
                folder,
                "--trace",
                "--pcap",
                "Blue-T1/Blue-Z1",
                "--set",
                "duration=1min",
                "--set",
                "faults=[{type: threat, kind: corruption, rate: 0.2, at: 45s}, {type: speed-restriction, line: Blue, from: 500m, to: 600m, speed: 36km/h}]");
        Path capture = folder.resolve("telegrams.pcapng");

        assertThat(tshark(capture, "ip.checksum.status == 1", "ip.src_host", "ip.dst_host"))
                .containsOnly(List.of("Blue-T1", "Blue-Z1"), List.of("Blue-Z1", "Blue-T1"));
        List<String> report = tshark(
                        capture,
                        "railfabric.message == 0 && frame.time_epoch >= 30",
                        "railfabric.speed_ms",
                        "railfabric.length_m")
                .get(0);
        String[] truth = Files.readAllLines(folder.resolve("trace.csv")).stream()
                .filter(row -> row.startsWith("30,Blue-T1,"))
                .findFirst()
                .orElseThrow()
                .split(",", -1);
        assertThat(Double.parseDouble(report.get(0))).isCloseTo(Double.parseDouble(truth[3]), within(0.4));
        assertThat(report.get(1)).isEqualTo("120");
        assertThat(tshark(capture, "railfabric.from_m && railfabric.crc_good == 1", "railfabric.speed_ms"))
                .isNotEmpty()
                .containsOnly(List.of("10"));
        assertThat(tshark(capture, "railfabric.crc_good == 0", "frame.comment"))
                .isNotEmpty()
                .allMatch(row -> List.of("corrupt", "malformed").contains(row.get(0)));
    }

    @Test
    void aStoredCaptureIsStillDecoded() throws IOException {
        assertThat(tshark(
                        Path.of("src/test/resources/format-1/external/telegrams.pcapng"),
                        "railfabric.message == 0",
                        "railfabric.length_m"))
                .isNotEmpty()
                .containsOnly(List.of("120"));
    }

    @ParameterizedTest
    @CsvSource({
        "river-metro, 0 1 3 4 5 10 11 12 13 17 19",
        "metro-line, 2 6",
        "busy-day, 22 23 24 25 26 27 28 29 30",
        "etcs-level-2, 31 32",
        "level-crossings, 33 34 35"
    })
    void everyTelegramOfANetworkFitsItsLayout(String example, String messages) throws IOException {
        Cli.run("run", "../examples/" + example + ".yaml", "--out", folder, "--pcap", "all", "--set", "duration=9min");

        List<List<String>> packets = tshark(
                folder.resolve("telegrams.pcapng"),
                "frame.interface_name == \"sent\"",
                "railfabric.message",
                "railfabric.crc_good",
                "_ws.expert.message");

        assertThat(packets).hasSize(Cli.summaryIn(folder).at("/telegrams/sent").asInt());
        assertThat(packets)
                .allMatch(row -> row.get(1).matches("1|True") && row.get(2).isEmpty());
        assertThat(packets.stream().map(row -> row.get(0)).distinct()).contains(messages.split(" "));
    }
}
