package org.railfabric.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
    private static final Path STORED = Path.of("src/test/resources/format-1/sweep");
    private static final String DROPOUT = "[{type: radio-blackout, train: Blue-T1, at: 30s, for: 6s}]";

    @TempDir
    Path folder;

    private Cli command(String name, String out, Object... options) {
        return Cli.run(Stream.concat(
                        Stream.of(name, Cli.EXAMPLE, "--out", folder.resolve(out), "--set", "duration=3min"),
                        Stream.concat(Stream.of("--set", "faults=[]", "--set", "expect={}"), Stream.of(options)))
                .toArray());
    }

    private static List<NamedCsvRecord> rowsIn(Path out) throws IOException {
        return CsvReader.builder().ofNamedCsvRecord(Files.readString(out.resolve("sweep.csv"))).stream()
                .toList();
    }

    @Test
    void everyCombinationGetsTheSameSeedsAndEachRowIsWhatRunGives() throws IOException {
        Cli sweep = command(
                "sweep",
                "out",
                "--vary",
                "faults=[]," + DROPOUT,
                "--vary",
                "radio.radios=1,2",
                "--runs",
                2,
                "--seed",
                7);

        assertThat(sweep.status()).as(sweep.err()).isZero();
        List<NamedCsvRecord> rows = rowsIn(folder.resolve("out"));
        assertThat(rows)
                .extracting(row -> row.getField("radio.radios") + " " + row.getField("seed") + " "
                        + row.getField("safety.emergency_brakes"))
                .containsExactly("1 7 0", "1 8 0", "2 7 0", "2 8 0", "1 7 1", "1 8 1", "2 7 1", "2 8 1");
        assertThat(rows.get(5).getField("faults")).isEqualTo(DROPOUT);
        command("run", "one", "--set", "faults=" + DROPOUT, "--set", "radio.radios=1", "--seed", 8);
        JsonNode summary = Cli.summaryIn(folder.resolve("one"));
        assertThat(rows.get(5).getField("digest"))
                .isEqualTo(summary.get("digest").asText());
        assertThat(rows.get(5).getField("service.energy_kwh"))
                .isEqualTo(summary.at("/service/energy_kwh").asText());

        JsonNode report = Cli.json(Files.readString(folder.resolve("out/sweep.json")));
        double thousandHours = 2 * summary.at("/trains/train_seconds").asDouble() / 3600 / 1000;
        assertThat(report.at("/combinations/2/brakes_per_1000_train_hours/estimate")
                        .asDouble())
                .isCloseTo(2 / thousandHours, withinPercentage(1));
        assertThat(report.at("/combinations/0/brakes_per_1000_train_hours/high").asDouble())
                .isCloseTo(3 / thousandHours, withinPercentage(1));
        assertThat(sweep.out()).contains("Per 1,000 train-hours", "under ");

        JsonNode stored = Cli.json(Files.readString(STORED.resolve("sweep.json")));
        StoredFormatsTest.assertHasAllOf(report, stored, "");
        StoredFormatsTest.assertHasAllOf(report.at("/combinations/2"), stored.at("/combinations/2"), "combinations");
        assertThat(rows.get(0).getHeader())
                .containsSubsequence(rowsIn(STORED).get(0).getHeader());
    }

    @Test
    void aRunThatMissesAnExpectationIsNamedAndFailsTheSweep() throws IOException {
        Cli sweep = command(
                "sweep",
                "out",
                "--set",
                "expect.safety.emergency_brakes.max=0",
                "--vary",
                "faults=[]," + DROPOUT,
                "--runs",
                1);

        assertThat(sweep.status()).isEqualTo(1);
        assertThat(sweep.out()).contains("seed 1: safety.emergency_brakes is 1, expected at most 0");
        assertThat(rowsIn(folder.resolve("out")))
                .extracting(row -> row.getField("outcome"))
                .containsExactly("ok", "unexpected");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --vary radio.loss=0,0.1,2                   | with radio.loss=2: radio.loss: '2' is out of range
            --vary radio.los=0,0.1                      | did you mean 'loss'
            --vary radio.loss                           | is not KEY=A,B,C
            --vary radio.loss=0,,0.1                    | has an empty value
            --vary radio.loss=0,0                       | gives a value twice
            --vary radio.loss=0 --vary radio.loss=0.1   | is varied twice
            --vary seed=1,2                             | the same seeds
            --vary radio.loss=0 --set radio.spacing=far | error: --set: radio.spacing
            --runs 3                                    | Missing required option
            """)
    void aBadCombinationIsRefusedBeforeAnythingRuns(String options, String words) {
        Cli sweep = command("sweep", "out", (Object[]) options.split(" "));

        assertThat(sweep.status()).isEqualTo(2);
        assertThat(sweep.err()).contains(words).doesNotContain("Exception");
        assertThat(folder).isEmptyDirectory();
    }
}
