package org.railfabric.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** A benchmark that fell onto a short cut, such as a rejected telegram, would still give a figure. */
class BenchmarksTest {
    @Test
    void everyTelegramArrivesAlsoAfterTheKeysHaveChanged() {
        TelegramBenchmark benchmark = new TelegramBenchmark();

        for (int period = 0; period < 20_000; period++) {
            assertThat(benchmark.reportAndAuthority()).isEqualTo(TelegramBenchmark.AUTHORITY);
        }
    }

    @Test
    void theCurveRisesWithTheDistanceAndTheTrainMayDriveOn() {
        BrakingCurveBenchmark benchmark = new BrakingCurveBenchmark();

        assertThat(DoubleStream.generate(benchmark::emergencyCurve).limit(300).toArray())
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(DoubleStream.generate(benchmark::superviseAndDrive).limit(301))
                .allMatch(effortMs2 -> effortMs2 > 0);
    }
}
