package org.railfabric.railway.ats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.railway.Layouts.EAST_BY_MAIN;
import static org.railfabric.railway.Layouts.WEST_BY_LOOP;
import static org.railfabric.railway.ats.Centre.DIRECTORY;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.railway.Layouts;
import org.railfabric.railway.Notes;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Service;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.telegram.Message.Prospect;

/** Trip 0 is on the single track from 80 s to 180 s, and trip 1 is due to come onto it the other way at 380 s. */
class ConflictDetectionTest {
    private final Railway railway = new Service(Layouts.singleTrack(1000))
            .trip(1, 0, EAST_BY_MAIN, 200, 2900)
            .trip(2, 300, WEST_BY_LOOP, 200, 2900)
            .railway();
    private final Notes notes = new Notes();
    private final ConflictDetection detection = new ConflictDetection(railway, DIRECTORY, 0, notes);

    @ParameterizedTest
    @CsvSource({"0, 0", "200, 0", "201, 1"})
    void delayIsAConflictOnceItKeepsATrainOnSingleTrackThatAnotherNeeds(int delayS, int conflicts) {
        forecast(detection, 200, delayS);

        assertThat(notes.of(EventType.CONFLICT_FORECAST)).hasSize(conflicts);
    }

    @Test
    void conflictIsReportedOnceWithItsPlaceAndTime() {
        forecast(detection, 200, 250);
        forecast(detection, 230, 260);

        assertThat(notes.of(EventType.CONFLICT_FORECAST))
                .containsExactly(new Notes.Note(
                        2,
                        EventType.CONFLICT_FORECAST,
                        "track",
                        List.of("place", "line", "other", "#1", "expected_s", 380.0)));
    }

    @Test
    void conflictIsNotReportedMoreThanFiveMinutesAhead() {
        forecast(detection, 80, 250);
        assertThat(notes.of(EventType.CONFLICT_FORECAST)).isEmpty();

        forecast(detection, 81, 250);
        assertThat(notes.of(EventType.CONFLICT_FORECAST)).hasSize(1);
    }

    @Test
    void conflictInAnotherAreaIsLeftToThatArea() {
        forecast(new ConflictDetection(railway, DIRECTORY, 1, notes), 200, 250);

        assertThat(notes.of(EventType.CONFLICT_FORECAST)).isEmpty();
    }

    private static void forecast(ConflictDetection module, long nowS, int delayS) {
        Centre.forecast(module, nowS, new Prospect(0, 0, delayS), new Prospect(1, 0, 0));
    }
}
