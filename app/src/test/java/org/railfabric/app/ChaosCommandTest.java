package org.railfabric.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class ChaosCommandTest {
    private static final Path STORED = Path.of("src/test/resources/format-1/campaign");

    @TempDir
    Path folder;

    private Cli chaos(Object scenario, Object... options) {
        return Cli.run(Stream.concat(Stream.of("chaos", scenario, "--out", folder.resolve("out")), Stream.of(options))
                .toArray());
    }

    private JsonNode report() throws IOException {
        return Cli.json(Files.readString(folder.resolve("out/campaign.json")));
    }

    private Document junit() throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("out/junit.xml").toFile());
    }

    private Path scenario(String yaml) throws IOException {
        return Files.writeString(folder.resolve("line.yaml"), "version: 1\n" + yaml);
    }

    @Test
    void aShortCampaignFindsNothingAndSaysWhatItReached() throws Exception {
        Path line = scenario("""
                duration: 8min
                network:
                  generate: {lines: 1, stations: 6, spacing: 600m}
                service: {headway: 3min, dwell: 20s}
                expect:
                  safety.emergency_brakes: {max: 0}
                """);

        Cli chaos = chaos(line, "--runs", 12);

        assertThat(chaos.status()).as(chaos.out()).isZero();
        assertThat(chaos.out()).startsWith("line: no failure in 12 runs");
        assertThat(chaos.err()).contains("12 of 12 runs done");
        assertThat(report().get("runs").asInt()).isEqualTo(12);
        assertThat(report().get("failures").asInt()).isZero();
        assertThat(report().at("/reached/moments/zone_handover").asInt()).isPositive();
        assertThat(report().at("/reached/emergency_brakes_by_cause/radio_timeout")
                        .asInt())
                .isPositive();
        assertThat(junit().getElementsByTagName("testcase").getLength()).isEqualTo(12);
        assertThat(folder.resolve("out").toFile().list())
                .containsExactlyInAnyOrder("campaign.json", "junit.xml", "report.html");
        assertThat(chaos(line, "--runs", 1).err()).contains("already holds campaign.json", "--force");
    }

    @Test
    void aViolationIsShrunkToAFileThatFailsAgainAnywhere() throws Exception {
        Files.copy(Path.of("../examples/hill-line.json"), folder.resolve("hill.json"));
        Path line = scenario("""
                duration: 5min
                network:
                  lines: [{name: H, track: hill.json}]
                """);

        Cli chaos = chaos(line, "--faults", "brake-loss,train-stall", "--runs", 60, "--fail-fast");

        assertThat(chaos.status()).isEqualTo(1);
        assertThat(chaos.out()).contains("safety violation", "railfabric run " + folder.resolve("out/minimal.yaml"));
        JsonNode report = report();
        JsonNode first = report.at("/failed_runs/0");
        assertThat(report.get("runs")).isEqualTo(first.get("run"));
        assertThat(report.at("/minimal/faults").asInt()).isEqualTo(1);
        assertThat(report.at("/minimal/duration_s").asInt())
                .isLessThan(first.get("duration_s").asInt());
        assertThat(junit().getElementsByTagName("failure").getLength()).isEqualTo(1);
        StoredFormatsTest.assertHasAllOf(report, Cli.json(Files.readString(STORED.resolve("campaign.json"))), "");

        Cli onItself = chaos(folder.resolve("out/minimal.yaml"), "--force");
        assertThat(onItself.status()).isEqualTo(2);
        assertThat(onItself.err()).contains("the scenario itself");

        Files.delete(folder.resolve("hill.json"));
        for (String file : List.of("minimal.yaml", first.get("scenario").asText())) {
            assertThat(Cli.run("run", folder.resolve("out/" + file), "--out", folder.resolve("run"), "--force")
                            .status())
                    .isEqualTo(1);
            assertThat(Cli.summaryIn(folder.resolve("run"))
                            .at("/safety/violations_by_kind/"
                                    + first.get("cause").asText())
                            .asInt())
                    .isPositive();
        }
    }

    /** The train needs a run-up for the climb, so one that is stopped on it stays there. */
    @Test
    void aTrainThatIsStuckForGoodIsAFailureThatRunRepeatsAndOnlyRedoes() throws IOException {
        Path line = scenario("""
                duration: 2min
                network:
                  lines:
                    - name: B
                      stations: [{name: A, at: 0m}, {name: C, at: 1500m}]
                      gradients: [{from: 400m, slope: 60permil}, {from: 700m, slope: 0}]
                service: {trips: 1, turnback: false}
                train: {max_force: 150kN}
                """);

        Cli chaos = chaos(line, "--faults", "train-stall", "--patience", "10min", "--runs", 40, "--fail-fast");

        assertThat(chaos.status()).isEqualTo(1);
        assertThat(chaos.out()).contains("service did not resume: B-T1");
        assertThat(report().at("/minimal/faults").asInt()).isEqualTo(1);
        Cli again = Cli.run("run", folder.resolve("out/minimal.yaml"), "--out", folder.resolve("run"));
        assertThat(again.status()).isEqualTo(1);
        assertThat(again.out()).contains("service.stuck_for_s", "at most 600");

        JsonNode first = report().at("/failed_runs/0");
        chaos(
                line,
                "--faults",
                "train-stall",
                "--patience",
                "10min",
                "--only",
                first.get("run"),
                "--no-shrink",
                "--force");
        assertThat(report().get("runs").asInt()).isEqualTo(1);
        assertThat(report().at("/failed_runs/0")).isEqualTo(first);
        assertThat(folder.resolve("out/minimal.yaml")).doesNotExist();
    }

    @Test
    void aFeedIsRunAsThePlanThatWasDerivedFromIt() throws IOException {
        Cli chaos = chaos("../examples/river-metro.yaml", "--set", "duration=5min", "--runs", 2);

        assertThat(chaos.status()).as(chaos.err()).isZero();
        assertThat(report().at("/reached/events/fault_start").asInt()).isPositive();
    }

    @Test
    void aStoredMinimalScenarioStillFails() {
        assertThat(Cli.run("run", STORED.resolve("minimal.yaml"), "--out", folder)
                        .status())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --runs 0                           | --runs must be from 1
            --only -3                          | --only must be from 1
            --faults train-stal                | did you mean 'train-stall'
            --faults brake-loss --beyond-design | cannot go with --faults
            --patience 5                       | has no unit
            --patience 2s                      | must be from 1min
            --threads 0                        | --threads must be from 1
            """)
    void badOptionsAreRefusedBeforeAnythingIsWritten(String options, String words) {
        Cli chaos = chaos(Cli.EXAMPLE, (Object[]) options.split(" "));

        assertThat(chaos.status()).isEqualTo(2);
        assertThat(chaos.err()).contains(words).doesNotContain("Exception");
        assertThat(folder).isEmptyDirectory();
    }
}
