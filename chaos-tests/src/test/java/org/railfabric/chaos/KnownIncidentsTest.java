package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.railway.journal.EventType;
import org.railfabric.scenario.reader.ScenarioReader;

/** The examples that sketch real incidents. */
class KnownIncidentsTest {
    private static Outcome run(String name) {
        Outcome run = Outcome.on(
                Outcome.NODE, ScenarioReader.read(Path.of("../examples/incidents/" + name + ".yaml"), List.of()));
        assertThat(run.summary().unmetExpectations()).as(name).isEmpty();
        return run;
    }

    @ParameterizedTest
    @CsvSource({
        "shenzhen-2012, safety.emergency_brakes, 0",
        "circle-line-2016, safety.emergency_brakes, 0.5",
        "joo-koon-2017, safety.violations_by_kind.collision, 0",
        "tsuen-wan-2019, safety.violations_by_kind.collision, 0",
        "washington-2009, safety.violations_by_kind.collision, 0"
    })
    void showsItsHarmWithoutTheProtectionAndLessWithIt(String name, String harm, double shareLeft) {
        double without = run(name).number(harm);
        Outcome with = run(name + "-protected");

        assertThat(without).isPositive();
        assertThat(with.number(harm)).isLessThanOrEqualTo(shareLeft * without);
        assertThat(with.events(EventType.VIOLATION)).isEmpty();
    }
}
