package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation.Event;
import org.railfabric.railway.journal.Observation.Sample;

class SilentTrainTest {
    @Test
    void aSilentTrainMovesOnAtRestrictedSpeedUntilItReconnectsAndIsSieved() {
        Outcome run = Line.with("{type: radio-blackout, train: L1-T1, at: 40s, for: 8min}");

        // It brakes at 43 s, stands by 62 s, and is reached 60 s later.
        assertThat(run.sample("L1-T1", 115).speedMs()).isZero();
        assertThat(run.sample("L1-T1", 140).mode()).isEqualTo("restricted_driverless");
        assertThat(between(run, "L1-T1", 70, 520)).allMatch(sample -> sample.speedMs() <= Line.RESTRICTED_MS);
        assertThat(run.sample("L1-T1", 520).frontM()).isGreaterThan(2400);
        assertThat(run.events(EventType.TRAIN_SIEVED, "L1-T1"))
                .singleElement()
                .satisfies(sieved -> assertThat(Time.seconds(sieved.timeUs())).isBetween(520.0, 620.0));
        assertThat(run.events(EventType.MODE_CHANGE))
                .extracting(Event::cause)
                .containsExactly("restricted_driverless", "full_automatic");
        assertThat(run.number("safety.emergency_brakes")).isEqualTo(1);
        run.assertSafeAndEveryTripDone();
    }

    @Test
    void aSilentTrainKeepsOutOfTheSectionThatTheTrainAheadIsIn() {
        Outcome run = Line.with("""
                {type: train-stall, train: L1-T1, at: 3min, for: 12min},
                {type: radio-blackout, train: L1-T3, at: 100s, for: 15min}""");

        // The first edge runs from -183 m to the border, in eleven equal sections.
        double sectionM = (4200 + 183) / 11.0;
        double boundaryM = Math.floor((run.sample("L1-T1", 890).rearM() + 183) / sectionM) * sectionM - 183;
        assertThat(run.sample("L1-T3", 890).frontM()).isBetween(boundaryM - 35, boundaryM - 24);
        run.assertSafeAndEveryTripDone();
    }

    @Test
    void withNoRadioAtAllTrainsStillCrossBordersTurnBackAndFinish() {
        Outcome run =
                Line.with("{type: radio-blackout, at: 2min}", "duration=100min", "service={headway: 90s, trips: 1}");

        assertThat(run.events(EventType.ZONE_HANDOVER)).hasSize(2);
        run.assertSafeAndEveryTripDone();
    }

    @Test
    void aSilentTrainGetsItsNextTripByVoice() {
        Outcome run = Line.with(
                "{type: radio-blackout, train: L1-T1, at: 1min}",
                "duration=40min",
                "network.generate.stations=3",
                "service={headway: 10min, trips: 2}");

        assertThat(run.events(EventType.TRIP_COMPLETED, "L1-T1")).hasSize(2);
        run.assertSafeAndEveryTripDone();
    }

    private static List<Sample> between(Outcome run, String train, int fromS, int toS) {
        return run.samplesOf(train).stream()
                .filter(sample -> sample.timeUs() >= Time.micros(fromS) && sample.timeUs() <= Time.micros(toS))
                .toList();
    }
}
