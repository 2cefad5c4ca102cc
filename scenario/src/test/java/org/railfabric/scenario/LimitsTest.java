package org.railfabric.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.railfabric.scenario.Scenarios.TWO_STOPS;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.file.Documents;
import org.railfabric.scenario.file.Limit;

class LimitsTest {
    @TempDir
    Path folder;

    @Test
    void theManualStatesEveryLimitAndNoOther() throws IOException {
        String page = Files.readString(Scenarios.PROJECT.resolve("docs/inputs.md"));
        String table = page.substring(page.indexOf("## Limits"), page.indexOf("## Growth"));

        assertThat(table.lines().filter(line -> line.matches("\\| \\d.*")).map(row -> row.split("\\|", -1)[1].strip()))
                .containsExactlyElementsOf(
                        Stream.of(Limit.values()).map(Limit::toString).toList());
    }

    @Test
    void aFileIsRefusedByItsSize() throws IOException {
        Files.writeString(folder.resolve("key"), "00".repeat(16));
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("big").toFile(), "rw")) {
            sparse.setLength((32 << 20) + 1);
            assertRefused(TWO_STOPS + "radio: {survey: big}", "larger than 32 MiB");
            sparse.setLength((256 << 20) + 1);
            assertRefused(
                    TWO_STOPS + "external: [{train: Blue-T1, key_file: key, recording: big}]", "larger than 256 MiB");
        }
    }

    @Test
    void aLineAndAValueMayBeAsLongAsTheirLimits() {
        assertLimit("#" + "x".repeat(999_999), "#" + "x".repeat(1_000_000), "longer than 1,000,000 characters");
        assertLimit("x".repeat(10_000), "x".repeat(10_001), "longer than 10,000 characters");
    }

    @Test
    void valuesMayBeNestedTwentyDeep() {
        assertLimit(
                "[".repeat(20) + "1" + "]".repeat(20), "[".repeat(21) + "1" + "]".repeat(21), "more than 20 levels");
        assertRefused("[".repeat(100_000), "more than 20 levels");
    }

    @Test
    void anAliasCountsAsWhatItStandsFor() {
        String bomb = IntStream.range(0, 9)
                .mapToObj(level -> "- &a" + (level + 1) + " [" + ("*a" + level + ", ").repeat(10) + "]\n")
                .collect(Collectors.joining("", "- &a0 x\n", ""));

        assertRefused(bomb, "more than 2,000,000 values");
    }

    @Test
    void anchorsAreCounted() {
        String most =
                IntStream.range(0, 10_000).mapToObj(i -> "- &a" + i + " x\n").collect(Collectors.joining());

        assertLimit(most, most + "- &last x", "more than 10,000 anchors");
    }

    @Test
    void aSurveysLinesAreCounted() throws IOException {
        Files.writeString(folder.resolve("walk.csv"), "position_m,loss\n" + "1,0\n".repeat(1_000_000));

        assertRefused(TWO_STOPS + "radio: {survey: walk.csv}", "more than 1,000,000 lines");
    }

    @Test
    void aFewWordsCannotAskForAnEndlessRailway() {
        assertRefused(TWO_STOPS + "duration: 367d", "from 1s to 366d");
        assertRefused("version: 1\nnetwork: {generate: {lines: 5000, stations: 20}}", "more than 500,000 stations");
        // 12 days have 1,036,800 seconds, and a trip leaves each end in each.
        assertRefused(TWO_STOPS + "duration: 12d\nservice: {headway: 1s}", "more than 2,000,000 trips");
    }

    private void assertLimit(String within, String past, String message) {
        assertThat(Documents.yaml(within.getBytes(StandardCharsets.UTF_8), "s.yaml"))
                .isNotNull();
        assertRefused(past, message);
    }

    private void assertRefused(String yaml, String message) {
        assertThatThrownBy(() -> Scenarios.read(folder, yaml))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }
}
