package org.railfabric.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RailfabricTest {
    private static final Path EXAMPLES = Path.of("../examples");
    private static final Path LINE = EXAMPLES.resolve("library/scenario-test/src/test/resources/line.yaml");
    private static final Path LIVE = EXAMPLES.resolve("external-train.yaml");
    private static final String BLACKOUT = "faults=[{type: radio-blackout, train: Blue-T1, at: 30s, for: 8s}]";

    /** Without its protection, each of these known incidents ends in a violation. */
    private static final List<String> UNSAFE =
            List.of("joo-koon-2017.yaml", "tsuen-wan-2019.yaml", "washington-2009.yaml");

    private static final Railfabric RAILFABRIC = Railfabric.start();

    @AfterAll
    static void close() {
        RAILFABRIC.close();
    }

    /** The last authority came within a report period before the blackout, and the timeout is 3 s. */
    @Test
    void aBlackoutShowsInTheFiguresAndTheEvents() {
        Result run = RAILFABRIC.run(LINE, BLACKOUT, "expect={safety.emergency_brakes: {max: 0}}");

        assertThat(run.isSafe()).isTrue();
        assertThat(run.number("safety.emergency_brakes_by_cause.radio_timeout")).isEqualTo(1);
        assertThat(run.unmetExpectations()).containsExactly("safety.emergency_brakes is 1, expected at most 0");
        assertThat(run.events()).extracting(Event::timeS).isSorted();
        assertThat(run.events("emergency_brake")).singleElement().satisfies(brake -> {
            assertThat(brake.entity()).isEqualTo("Blue-T1");
            assertThat(brake.cause()).isEqualTo("radio_timeout");
            assertThat(brake.timeS()).isBetween(32.6, 33.4);
            assertThat(brake.details()).containsEntry("track", "Blue:up").containsEntry("fault", 0.0);
        });
    }

    @Test
    void runsFromSeveralThreadsAreEachTheirOwn() {
        List<String> digests = Stream.of("seed=1", "seed=2", "seed=1")
                .parallel()
                .map(seed -> RAILFABRIC.run(LINE, seed).digest())
                .toList();

        assertThat(digests.get(0)).isEqualTo(digests.get(2)).isNotEqualTo(digests.get(1));
    }

    @Test
    void whatWasNotMeasuredIsNaNAndAFaultThatTouchedNothingIsAWarning() {
        Result run = RAILFABRIC.run(
                LINE,
                "service.trips=1",
                "service.turnback=false",
                "faults=[{type: radio-blackout, train: Blue-T1, at: 290s}]");

        assertThat(run.number("safety.min_gap_m")).isNaN();
        assertThat(run.warnings()).singleElement().asString().contains("never touched anything");
    }

    @Test
    void aMisspeltNameIsRefused() {
        Result run = RAILFABRIC.run(LINE, "duration=1s");

        assertThatIllegalArgumentException()
                .isThrownBy(() -> run.events("violations"))
                .withMessageContaining("did you mean 'violation'?");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> run.number("safety.violation"))
                .withMessageContaining("did you mean 'safety.violations'?");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RAILFABRIC.run(LINE, "radio.los=0.1"))
                .withMessageContaining("did you mean 'loss'?");
    }

    @Test
    void aLiveDeviceIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RAILFABRIC.run(LIVE))
                .withMessageContainingAll("external-train.yaml", "recording");
    }

    @Test
    void aClosedNodeRunsNothing() {
        Railfabric closed = Railfabric.start();
        closed.close();

        assertThatIllegalStateException().isThrownBy(() -> closed.run(LINE)).withMessageContaining("closed");
    }

    /** The one with a live device is run by {@code DeviceTest}. */
    static Stream<Path> examples() throws IOException {
        return Files.walk(EXAMPLES)
                .filter(file -> file.toString().endsWith(".yaml") && !file.equals(LIVE))
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleRunsAsItSays(Path example) {
        Result run = RAILFABRIC.run(example);

        assertThat(run.isSafe())
                .isEqualTo(!UNSAFE.contains(example.getFileName().toString()));
        assertThat(run.unmetExpectations()).isEmpty();
        assertThat(run.number("service.trips_started")).isPositive();
    }
}
