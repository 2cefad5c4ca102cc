package org.railfabric.app.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.scenario.file.BadInput;

class BenchTest {
    private final Trials trials = new Trials();

    private void add(Workload workload, double... wallsS) {
        for (double wallS : wallsS) {
            trials.add(workload, new Trial(new Timed(wallS, Double.NaN), Map.of(Trial.TRAIN_SECONDS, 6000.0)));
        }
    }

    @ParameterizedTest
    @CsvSource({"30, MET, 2.00", "31, MISSED, 1.94"})
    void speedIsJudgedByTheMedians(double medianS, Finding.Verdict verdict, String times) {
        add(Workload.SUMO, 50, 600, 60);
        add(Workload.LINES_25, 90, 1, medianS);

        assertThat(Measure.SPEED.judge(trials).verdict()).isEqualTo(verdict);
        assertThat(Measure.SPEED.judge(trials).words())
                .startsWith(times + " times")
                .endsWith("against 100");
    }

    @Test
    void whatCannotBeMeasuredIsNeitherMetNorMissed() {
        add(Workload.LINES_25, 2, 4);
        add(Workload.LINES_110, 1);

        assertThat(Measure.SPEED.judge(trials).describe()).matches("speed +- +2,250 train-seconds .* install SUMO.*");
        assertThat(Measure.MEMORY.judge(trials).verdict()).isEqualTo(Finding.Verdict.NONE);
    }

    @Test
    void anUnknownMeasureNamesTheKnownOnes() {
        assertThatThrownBy(() -> Measure.named("sped"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("speed, scaling");
    }

    @Test
    void aSummaryIsReadByDottedNames(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("summary.json"), "{\"digest\": \"0\", \"a\": {\"b\": {\"p99\": 1.5}}, \"c\": 2}");

        assertThat(Trial.of(new Timed(1, 1), file).figures()).isEqualTo(Map.of("a.b.p99", 1.5, "c", 2.0));
    }

    /** Trains leave each end of two lines at 0, 90, 180 and 270 s, and none arrives: 4 × (300 + 210 + 120 + 30) s. */
    @Test
    @Tag("long")
    void sumoMovesTheSameTrains(@TempDir Path folder) throws IOException {
        assumeTrue(Sumo.isInstalled());

        assertThat(new Sumo(2, 20, 300).runIn(folder).figure(Trial.TRAIN_SECONDS))
                .isEqualTo(2640);
    }
}
