package org.railfabric.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands, given a GTFS feed. */
class FeedCommandsTest {
    private static final Path EXAMPLE = Path.of("../examples/river-feed");

    @TempDir
    Path folder;

    private Path feed;

    @BeforeEach
    void copyFeed() throws IOException {
        feed = Files.createDirectory(folder.resolve("feed"));
        try (Stream<Path> tables = Files.list(EXAMPLE)) {
            for (Path table : tables.toList()) {
                Files.copy(table, feed.resolve(table.getFileName()));
            }
        }
    }

    private void edit(String table, String from, String to) throws IOException {
        Files.writeString(
                feed.resolve(table), Files.readString(feed.resolve(table)).replace(from, to));
    }

    @Test
    void feedRunsAsItIsAndItsResultsRepeatWithoutIt() throws IOException {
        Path first = folder.resolve("first");
        assertThat(Cli.run("run", feed, "--set", "duration=10min", "--out", first, "--trace")
                        .status())
                .isZero();
        Files.delete(feed.resolve("stops.txt"));

        Cli.run("run", first.resolve("scenario.yaml"), "--out", folder.resolve("again"));

        assertThat(Cli.summaryIn(folder.resolve("again")).get("digest"))
                .isEqualTo(Cli.summaryIn(first).get("digest"));
        assertThat(Files.readString(first.resolve("stops.csv"))).contains("Green-T1,green-in@07:00:00,orchard,100,");
        assertThat(Files.readString(first.resolve("displays.csv")))
                .contains(",orchard,1,green-in@07:00:00,Green,dock,100\n");
    }

    @Test
    void checkCountsTheWholeDateAndListsItsAssumptions() throws IOException {
        JsonNode json = Cli.json(Cli.run("check", feed, "--json").out());

        assertThat(json.at("/network/trips").asInt()).isEqualTo(4 * 120 / 6);
        assertThat(json.at("/network/stations").asInt()).isEqualTo(8);
        assertThat(json.at("/lines/0/colour").asText()).isEqualTo("#2E8B57");
        assertThat(Cli.run("check", feed).out())
                .contains("from Dock to Heath in 0:08:20", "Assumptions", "Track is double");
    }

    @Test
    void exportWritesAPlanThatChecksAndReplacesNoFileUnasked() throws IOException {
        Path plan = folder.resolve("plan.yaml");

        assertThat(Cli.run("export", feed, "--out", plan).status()).isZero();

        assertThat(Cli.run("check", plan).out()).contains("2 lines, 8 stations");
        assertThat(Cli.run("export", feed).out()).isEqualTo(Files.readString(plan));
        assertRefused(Cli.run("export", feed, "--out", plan), "exists already");
        assertRefused(Cli.run("export", Cli.EXAMPLE), "only a network from a GTFS feed");
    }

    @Test
    void dateWithNoServiceIsRefusedWithDatesThatHaveSome() {
        assertRefused(
                Cli.run("check", feed, "--set", "network.gtfs.date=2030-01-12"),
                "2030-01-12",
                "2030-01-11",
                "2030-01-14");
    }

    @Test
    void busOnlyFeedIsRefused() throws IOException {
        edit("routes.txt", ",1,", ",3,");

        assertRefused(Cli.run("check", feed), "routes.txt", "rail");
    }

    @Test
    void missingTableIsRefused() throws IOException {
        Files.delete(feed.resolve("stop_times.txt"));

        assertRefused(Cli.run("check", feed), "stop_times.txt");
    }

    @Test
    void stopThatDoesNotExistIsRefused() throws IOException {
        edit("stop_times.txt", "bridge", "brigde");

        assertRefused(Cli.run("check", feed), "stop_times.txt:4", "brigde");
    }

    @Test
    void summarySaysWhoWaitsForWhom() {
        Cli run = Cli.run(
                "run",
                feed,
                "--out",
                folder.resolve("out"),
                "--set",
                "duration=10min",
                "--set",
                "faults=[{type: train-stall, train: Green-T2, at: 140s}]");

        assertThat(run.out())
                .containsPattern(
                        "Standing at the end\\R  Green-T2 on .* has authority, but does not move\\R  Amber-T2 on .* waits for Green-T2");
    }

    @Test
    void summaryNamesATrainThatFoundNoRoomToEnter() {
        Cli run = Cli.run(
                "run",
                "../examples/single-track.yaml",
                "--out",
                folder.resolve("out"),
                "--set",
                "duration=8min",
                "--set",
                "service.turnback=false",
                "--set",
                "faults=[{type: train-stall, train: L1-T1}]");

        assertThat(run.out()).contains("The first, L1-T3, was due to leave Harbour at 0:05:00");
    }

    private static void assertRefused(Cli command, String... words) {
        assertThat(command.status()).isEqualTo(2);
        assertThat(command.err()).contains(words).doesNotContain("Exception");
    }
}
