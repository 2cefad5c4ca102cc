package org.railfabric.railway.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.railway.Fixtures.DOWN;
import static org.railfabric.railway.Fixtures.UP;
import static org.railfabric.railway.Time.SECOND_US;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.Service;
import org.railfabric.railway.timetable.Timetable;

class ConflictTest {
    private final Timetable timetable = new Service(Fixtures.line(0))
            .trip(1, 0, UP, 200, 2900)
            .trip(2, 0, UP, 200, 2900)
            .trip(1, 500, DOWN, 200, 2900)
            .railway()
            .timetable();

    /** The first is there from 0 s to 100 s. A platform or a switch takes 20 s to clear. */
    @ParameterizedTest
    @CsvSource({
        "PLATFORM, true, 119, 150, true",
        "PLATFORM, true, 120, 150, false",
        "SWITCH, false, 119, 119, true",
        "SWITCH, false, 120, 120, false",
        "SWITCH, true, 101, 101, false",
        "TRACK, false, 99, 200, true",
        "TRACK, false, 100, 200, false",
        "TRACK, true, 10, 99, true",
        "TRACK, true, 10, 110, false"
    })
    void trainsConflictWhereTheyShareAPlatformCrossMeetOrOvertake(
            Occupation.Kind kind, boolean sameWay, long fromS, long toS, boolean conflict) {
        Occupation first = occupation(kind, 0, true, 0, 100);
        Occupation second = occupation(kind, 1, sameWay, fromS, toS);

        assertThat(Conflict.among(List.of(second, first)))
                .isEqualTo(conflict ? List.of(new Conflict(first, second)) : List.of());
    }

    @Test
    void trainIsNotInItsOwnWay() {
        assertThat(Conflict.among(List.of(
                        occupation(Occupation.Kind.PLATFORM, 0, true, 0, 100),
                        occupation(Occupation.Kind.PLATFORM, 2, true, 90, 120))))
                .isEmpty();
    }

    private Occupation occupation(Occupation.Kind kind, int trip, boolean way, long fromS, long toS) {
        return new Occupation(
                new Occupation.Spot(kind, 0, "here"),
                timetable.trip(trip),
                way,
                true,
                fromS * SECOND_US,
                toS * SECOND_US);
    }
}
