package org.railfabric.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
    @TempDir
    static Path example;

    static Cli exampleRun;

    @TempDir
    Path folder;

    @BeforeAll
    static void runTheExample() {
        exampleRun = Cli.run("run", Cli.EXAMPLE, "--out", example, "--trace");
    }

    @Test
    void theExampleSaysWhichDropoutBrakedWhichTrain() {
        assertThat(exampleRun.status()).isZero();
        assertThat(exampleRun.err()).isEmpty();
        assertThat(exampleRun.out())
                .startsWith("metro-line: safe, as expected")
                .containsPattern("0:08:3[23]  Blue-T3 on Blue:up at [\\d,]+ m, \\d\\d km/h: radio timeout")
                .contains("- radio-blackout on Blue-T3 from 0:08:30 for 8 s", "telegrams lost, most to radio-blackout")
                .containsOnlyOnce("radio timeout");
    }

    @Test
    void eventsAreInOrderOfTimeAndEachHasItsFourFields() throws IOException {
        List<JsonNode> events = new ArrayList<>();
        for (String line : Files.readAllLines(example.resolve("events.jsonl"))) {
            events.add(Cli.json(line));
        }

        assertThat(events).extracting(event -> event.get("time_s").asDouble()).isSorted();
        assertThat(events)
                .allMatch(event -> event.hasNonNull("entity") && event.hasNonNull("type") && event.hasNonNull("cause"));
        assertThat(events.stream().filter(event -> event.get("type").asText().startsWith("fault_")))
                .extracting(event -> event.get("time_s").asDouble())
                .containsExactly(300.0, 301.5, 510.0, 518.0);
    }

    @Test
    void theSummarysDelaysAreThoseOfTheStops() throws IOException {
        double[] delays = Files.readAllLines(example.resolve("stops.csv")).stream()
                .skip(1)
                .map(row -> row.split(",", -1))
                .filter(cells -> !cells[4].isEmpty())
                .mapToDouble(cells -> Math.max(0, Double.parseDouble(cells[4]) - Double.parseDouble(cells[3])))
                .sorted()
                .toArray();

        JsonNode delay = Cli.summaryIn(example).at("/service/delay_s");
        assertThat(delay.get("max").asDouble()).isGreaterThan(5).isCloseTo(delays[delays.length - 1], within(0.001));
        assertThat(delay.get("p95").asDouble())
                .isCloseTo(delays[(int) Math.ceil(0.95 * delays.length) - 1], within(0.001));
        assertThat(delay.get("mean").asDouble())
                .isCloseTo(Arrays.stream(delays).average().orElseThrow(), within(0.001));
    }

    @Test
    void aCellThatDoesNotApplyIsEmpty() throws IOException {
        assertThat(Files.readAllLines(example.resolve("stops.csv")))
                .anyMatch(row -> row.matches("Blue-T1,Blue-up-1,Harbour,,,0,[\\d.]+,"))
                .anyMatch(row -> row.matches("Blue-T1,Blue-up-1,Park,[\\d.]+,[\\d.]+,,,-?[\\d.]+"));
    }

    @Test
    void theScenarioAsRunRepeatsEveryFileWhereverItIsMoved() throws IOException {
        Path first = folder.resolve("first");
        Cli.run(
                "run",
                "../examples/stalled-train.yaml",
                "--out",
                first,
                "--trace",
                "--seed",
                9,
                "--set",
                "duration=4min",
                "--set",
                "radio.loss=0.2");
        Path moved = Files.move(first, folder.resolve("moved"));
        Path second = folder.resolve("second");

        Cli.run("run", moved.resolve("scenario.yaml"), "--out", second, "--trace", "--threads", 4);

        for (String file : List.of("events.jsonl", "stops.csv", "trace.csv", "scenario.yaml", "inputs/track-1.json")) {
            assertThat(second.resolve(file)).isNotEmptyFile().hasSameBinaryContentAs(moved.resolve(file));
        }
        JsonNode repeated = ((ObjectNode) Cli.summaryIn(second)).without("platform");
        assertThat(repeated).isEqualTo(((ObjectNode) Cli.summaryIn(moved)).without("platform"));
        assertThat(repeated.get("seed").asInt()).isEqualTo(9);
    }

    @Test
    void aViolationExitsWithOneThoughNothingWasExpected() {
        Cli run = Cli.run(
                "run",
                "../examples/stalled-train.yaml",
                "--out",
                folder,
                "--set",
                "faults[1].share=50%",
                "--set",
                "expect={}",
                "--set",
                "duration=4min");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .startsWith("stalled-train: UNSAFE")
                .containsPattern("Hill-T3 .*: collision, with Hill-T1");
    }

    @Test
    void anUnmetExpectationExitsWithOneAndAnIdleFaultIsAWarning() {
        Cli run = Cli.run("run", Cli.EXAMPLE, "--out", folder, "--set", "duration=6min", "--set", "faults[1].at=1s");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("safety.emergency_brakes is 0, expected at least 1");
        assertThat(run.err()).containsOnlyOnce("warning").contains("faults[1]", "never touched anything");
    }

    @Test
    void anEarlierRunIsReplacedOnlyWithForceAndThenWholly() throws IOException {
        Files.writeString(folder.resolve("trace.csv"), "earlier");
        Files.writeString(folder.resolve("notes.txt"), "mine");

        Cli refused = Cli.run("run", Cli.EXAMPLE, "--out", folder);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("trace.csv", "--force");
        assertThat(folder.resolve("trace.csv")).hasContent("earlier");

        Cli.run("run", Cli.EXAMPLE, "--out", folder, "--force", "--set", "duration=10s", "--set", "faults=[]");
        assertThat(folder.resolve("summary.json")).exists();
        assertThat(folder.resolve("trace.csv")).doesNotExist();
        assertThat(folder.resolve("notes.txt")).hasContent("mine");
    }

    @Test
    void resumeOverwritesNothingThatIsNotARunOfItsOwn() throws IOException {
        Path own = Files.copy(Path.of(Cli.EXAMPLE), folder.resolve("scenario.yaml"));

        assertThat(Cli.run("run", own, "--resume", "--out", folder).status()).isEqualTo(2);
        assertThat(Cli.run("run", "--resume", "--out", example).err()).contains("its run has finished");
        assertThat(own).hasSameBinaryContentAs(Path.of(Cli.EXAMPLE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run no-such.yaml                                      | no-such.yaml: cannot read it: there is no such file
            run ../docs                                           | routes.txt
            run ../examples/metro-line.yaml --set train.mass=5    | train.mass: '5' has no unit
            run ../examples/metro-line.yaml --seed x              | --seed
            run ../examples/metro-line.yaml --threads 0           | --threads
            run ../examples/metro-line.yaml --out pom.xml         | a file is in the way
            run ../examples/metro-line.yaml --nodes 0             | --nodes
            run ../examples/metro-line.yaml --real-from soon      | --real-from
            metro-line.yaml --real-from 1s --clock virtual | --real-from
            metro-line.yaml --speed 0             | --speed
            run ../examples/metro-line.yaml --clock atomic        | --clock
            run ../examples/metro-line.yaml --cluster ../examples | cluster init
            run --resume                                          | --out
            cluster init target/c a=0.0.0.0:2550                  | own address
            cluster init target/c a=127.0.0.1:2550 b=localhost:2555 | would share ports
            cluster init target/c a=127.0.0.1                     | HOST:PORT
            chek                                                  | check
            """)
    void badInputExitsWithTwoAndNoStackTrace(String arguments, String cause) {
        Cli run = Cli.run((Object[]) arguments.split(" "));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith("error: ").contains(cause).doesNotContain("\tat ", "Exception");
    }

    @Test
    void checkGivesTheSameNetworkAsARun() throws IOException {
        JsonNode check = Cli.json(Cli.run("check", Cli.EXAMPLE, "--json").out());

        assertThat(check.get("network")).isEqualTo(Cli.summaryIn(example).get("network"));
        assertThat(check.at("/network/trips").asInt()).isEqualTo(2 * 30);
        assertThat(Cli.run("check", Cli.EXAMPLE).out()).contains("Blue-Z1 to Blue-Z2", "Blue-T1 to", "Assumptions");
    }
}
