package org.railfabric.railway.ats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.railway.Fixtures.UP;
import static org.railfabric.railway.Time.SECOND_US;
import static org.railfabric.railway.telegram.Message.NO_TRAIN;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.railway.Fixtures;
import org.railfabric.railway.Notes;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.telegram.Message.Refusal;
import org.railfabric.railway.telegram.Message.Sighting;
import org.railfabric.railway.telegram.ObstacleKind;
import org.railfabric.railway.telegram.Working;

class StandstillWatchTest {
    private final Notes notes = new Notes();
    private final StandstillWatch watch = new StandstillWatch(Fixtures.railway(Fixtures.line(0)), notes);
    private long nowUs;

    @Test
    void trainThatStandsForTwoMinutesIsReportedOnceAndAgainWhenItMoves() {
        watch(120, heldAt(500, ObstacleKind.TRAIN, 2));
        assertThat(notes.of(EventType.TRAIN_WAITING)).isEmpty();

        watch(1, heldAt(500, ObstacleKind.TRAIN, 2));
        assertThat(notes.of(EventType.TRAIN_WAITING))
                .containsExactly(new Notes.Note(
                        1,
                        EventType.TRAIN_WAITING,
                        "train",
                        List.of("track", "line", "position_m", 500.0, "since_s", 0.0, "waits_for", "#2")));

        watch(79, heldAt(500.9, ObstacleKind.TRAIN, 2));
        watch(1, heldAt(501.1, ObstacleKind.TRAIN, 2));
        assertThat(notes.of(EventType.TRAIN_WAITING)).hasSize(1);
        assertThat(notes.of(EventType.TRAIN_MOVING))
                .containsExactly(new Notes.Note(1, EventType.TRAIN_MOVING, "train", List.of("stood_s", 200.0)));
    }

    @ParameterizedTest
    @CsvSource({
        "false, false, 530, switch",
        "false, false, 536, vehicle",
        "false, true, 900, radio",
        "true, true, 530, radio",
        "true, false, 530,"
    })
    void standstillIsPutDownToItsCauseUnlessItIsACall(boolean calling, boolean silent, double claimedM, String cause) {
        watch(
                200,
                new Sighting(
                        1,
                        UP,
                        new Working(0, 0, 1, calling),
                        397,
                        500,
                        claimedM,
                        false,
                        silent,
                        ObstacleKind.SWITCH,
                        NO_TRAIN));

        assertThat(notes.causesOf(EventType.TRAIN_WAITING))
                .isEqualTo(Stream.ofNullable(cause).toList());
    }

    @Test
    void trainThatIsRefusedARouteWaitsForTheTrainThatRouteSettingNames() {
        for (int second = 0; second < 200; second++) {
            watch.note(new Refusal(1, 3), nowUs);
            watch(1, heldAt(500, ObstacleKind.SWITCH, NO_TRAIN));
        }

        assertThat(notes.causesOf(EventType.TRAIN_WAITING)).containsExactly("route");
        assertThat(notes.of(EventType.TRAIN_WAITING).get(0).details()).endsWith("waits_for", "#3");
    }

    @Test
    void newReasonIsToldOnlyOnceItHasHeldForTenSeconds() {
        watch(200, heldAt(500, ObstacleKind.TRAIN, 2));

        watch(10, heldAt(500, ObstacleKind.SWITCH, NO_TRAIN));
        assertThat(notes.causesOf(EventType.TRAIN_WAITING)).containsExactly("train");

        watch(1, heldAt(500, ObstacleKind.SWITCH, NO_TRAIN));
        assertThat(notes.causesOf(EventType.TRAIN_WAITING)).containsExactly("train", "switch");
    }

    private static Sighting heldAt(double frontM, ObstacleKind obstacle, int other) {
        return new Sighting(1, UP, Centre.boundFor(0, 1), frontM - 103, frontM, 530, false, false, obstacle, other);
    }

    private void watch(int seconds, Sighting train) {
        for (int second = 0; second < seconds; second++) {
            watch.watch(train, nowUs);
            watch.dropLapsed(nowUs);
            nowUs += SECOND_US;
        }
    }
}
