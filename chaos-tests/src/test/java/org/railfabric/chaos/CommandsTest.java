package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.journal.Observation.Event;
import org.railfabric.scenario.reader.ScenarioReader;

/** The operator's closures, skipped stops, short turns, and the coupling and splitting of units. */
class CommandsTest {
    private static final String[] ALL_DAY = {"service.trips=unlimited", "service.headway=4min"};

    @Test
    void aClosureCanBarOneTrainFromTrackThatDoesNotSuitIt() {
        Outcome run = Line.with("{type: closure, zone: L1-Z2, train: L1-T3}");

        assertThat(run.events(EventType.TRIP_COMPLETED, "L1-T1")).hasSize(1);
        assertThat(run.sample("L1-T3", 2000).frontM()).isBetween(4165.0, 4175.0);
    }

    @Test
    void anOrderTravelsByTelegramAndSoWaitsForTheOperatorsModule() {
        Outcome run = Line.with(
                "{type: hold, train: L1-T1, at: 60s, for: 4min}, {type: ats-crash, module: operator, standby: false, at: 50s, for: 100s}");

        assertThat(run.departureS("L1-T1", "S2")).isLessThan(110);
        assertThat(run.departureS("L1-T1", "S3")).isBetween(300.0, 310.0);
    }

    @Test
    void aSkippedStopSavesItsDwellAndItsBrakingAndStarting() {
        Outcome run = Line.with("{type: skip-stop, station: S2, train: L1-T1}");

        // At 1 m/s² each way from 22 m/s, a stop costs 22 s beside its 30 s. The motors' power limit adds 2 s.
        assertThat(run.delayS(run.callAt("L1-T1", "S3"))).isCloseTo(-54, within(3.0));
        assertThat(run.callAt("L1-T3", "S2").isPassed()).isFalse();
        assertThat(run.number("service.stops_skipped")).isEqualTo(1);
    }

    @Test
    void trainsTurnShortOnBothSidesOfAClosureAndTakeUpTheirNextTripsOnTime() {
        Outcome run = Line.with(
                "{type: closure, line: L1, from: 4000m, to: 4400m}, {type: short-turn, station: S4}, {type: short-turn, station: S5}",
                ALL_DAY);

        assertThat(run.events(EventType.VIOLATION)).isEmpty();
        assertThat(run.causes(EventType.TRAIN_ENTERED, "L1-T1")).startsWith("timetable", "short_turn");
        assertThat(run.samplesOf("L1-T1"))
                .allMatch(sample -> !sample.track().matches("L1:(up|down)") || sample.frontM() < 3601);
        assertThat(run.events(EventType.TRIP_COMPLETED, "L1-T1").get(0).details())
                .containsEntry("trip", "L1-down-5");
        assertThat(run.number("service.delay_s.max")).isLessThan(5);
        assertThat(run.number("trains.entered")).isEqualTo(8);
    }

    @Test
    void aShortTurnIsRefusedWhereTheTrainCouldBlockASingleTrack() {
        Outcome run = Outcome.on(
                Outcome.NODE,
                ScenarioReader.read(
                        Path.of("../examples/single-track.yaml"),
                        List.of("duration=8min", "faults=[{type: short-turn, station: Market}]")));

        assertThat(run.causes(EventType.ORDER_REFUSED, "L1-T1")).startsWith("no_short_turn_here");
        assertThat(run.events(EventType.TRIP_COMPLETED, "L1-T1")).isNotEmpty();
    }

    @Test
    void twoShortUnitsCoupleCallTogetherAndSplitOnOrder() {
        Outcome run = Line.with(
                "{type: couple, train: L1-T1, at: 20s}, {type: split, train: L1-T3, at: 9min}",
                "fleet=[{trains: [L1-T1, L1-T3], length: 60m, mass: 139t}]");

        run.assertSafeAndEveryTripDone();
        assertThat(run.events(EventType.EMERGENCY_BRAKE)).isEmpty();
        List<Event> changes = run.events(EventType.TRAIN_REFORMED, "L1-T3");
        assertThat(changes).extracting(event -> event.details().get("length_m")).containsExactly(120.0, 60.0);
        List<Observation.Sample> together = run.samplesOf(
                "L1-T3",
                Time.seconds(changes.get(0).timeUs()),
                Time.seconds(changes.get(1).timeUs()) - 1);
        assertThat(together)
                .allMatch(sample -> Math.abs(sample.frontM() - sample.rearM() - 120) < 0.01)
                .anyMatch(sample -> sample.frontM() > 2000 && !sample.doors().isEmpty());
        assertThat(run.causes(EventType.TRAIN_ENTERED, "L1-T1")).containsExactly("timetable", "split");
        assertThat(run.number("safety.min_gap_m")).isGreaterThanOrEqualTo(25);
    }

    @Test
    void aPairThatIsTooLongForThePlatformsRunsThroughAndSplitsAtTheTerminus() {
        Outcome run = Line.with("{type: couple, train: L1-T1, at: 20s}", ALL_DAY);

        assertThat(run.events(EventType.VIOLATION)).isEmpty();
        assertThat(run.callAt("L1-T3", "S5").isPassed()).isTrue();
        assertThat(Stream.of("L1-T1", "L1-T3"))
                .allMatch(train -> run.events(EventType.TRIP_STARTED, train).size() > 1);
    }

    /** The fault ends at every stage of the approach, and the stranded train drives off. */
    @ParameterizedTest
    @ValueSource(ints = {160, 168, 172, 176, 180, 184, 188, 192, 196, 200})
    void aRescueCanBeCalledOffAtAnyMoment(int seconds) {
        Outcome run = Line.with("{type: vehicle-fault, class: A, train: L1-T1, at: 130s, for: " + seconds + "s}");

        assertThat(run.events(EventType.VIOLATION)).isEmpty();
        assertThat(run.number("service.trips_completed") + run.number("service.trips_cancelled"))
                .isEqualTo(4);
    }

    @ParameterizedTest
    @ValueSource(ints = {345, 347, 349, 351, 353, 355})
    void aTrainIsRescuedAcrossAZoneBorder(int second) {
        Outcome run = Line.with("{type: vehicle-fault, class: A, train: L1-T1, at: " + second + "s}");

        assertThat(run.events(EventType.VIOLATION)).isEmpty();
        assertThat(run.causes(EventType.TRAIN_LEFT, "L1-T3")).containsExactly("withdrawn");
    }

    @Test
    void aRescueIsNotSplitAndAUnitThatIsStrandedAsItPartsIsRescued() {
        Outcome rescue =
                Line.with("{type: vehicle-fault, class: A, train: L1-T1, at: 130s}, {type: split, train: L1-T3}");
        Outcome parting = Line.with(
                "{type: couple, train: L1-T1, at: 20s}, {type: split, train: L1-T3}, {type: vehicle-fault, class: A, train: L1-T1, at: 290s}");

        assertThat(rescue.causes(EventType.TRAIN_REFORMED, "L1-T3")).containsExactly("coupled");
        assertThat(parting.causes(EventType.TRAIN_REFORMED, "L1-T3")).containsExactly("coupled", "split", "coupled");
        assertThat(List.of(rescue, parting))
                .allMatch(run -> run.events(EventType.VIOLATION).isEmpty()
                        && run.events(EventType.TRAIN_LEFT, "L1-T3").size() == 1);
    }

    @Test
    void whatCannotBeDoneIsRefusedInTheLog() {
        Outcome run = Line.with("{type: skip-stop, station: S1, track: 'L1:down'}", ALL_DAY);
        Outcome late = Line.with("{type: vehicle-fault, class: A, train: L1-T1, at: 766s}", "service.trips=unlimited");

        assertThat(run.causes(EventType.ORDER_REFUSED, "L1-T2")).contains("must_call_here");
        assertThat(late.causes(EventType.ORDER_REFUSED, "L1-T3")).containsExactly("cannot_couple_here");
    }

    /** The zone beyond kept the track under the stranded train for its rescuer, and each then waited for the other. */
    @Test
    void aRescueThatIsCalledOffAcrossABorderFreesItsTrack() {
        Outcome run = Line.with(
                "{type: vehicle-fault, class: A, train: L1-T1, at: 363s, for: 138s}",
                "signalling.section_length=600m",
                "fleet=[{trains: [L1-T3], equipped: false}]");

        run.assertSafeAndEveryTripDone();
        assertThat(run.sample("L1-T1", 500).rearM()).isGreaterThan(4200);
        assertThat(run.sample("L1-T3", 500))
                .matches(sample -> sample.mode().equals("coupling") && sample.frontM() < 4200);
    }
}
