package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.railfabric.chaos.MainLine.KMH;
import static org.railfabric.chaos.MainLine.TRAIN;
import static org.railfabric.chaos.MainLine.first;
import static org.railfabric.chaos.MainLine.number;
import static org.railfabric.chaos.MainLine.speedsMs;
import static org.railfabric.chaos.MainLine.stoodAtM;
import static org.railfabric.chaos.MainLine.under;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;

class Level1Test {
    /** The signal at 1,500 m is at stop until 200 s. */
    private static final String SIGNAL_AT_STOP = """
            etcs:
              recorder: true
              placement: own
              signals:
                - {track: "L1:up", at: 25m}
                - {track: "L1:up", at: 1500m}
                - {track: "L1:up", at: 2500m}
                - {track: "L1:up", at: 3025m}
            faults: [{type: closure, line: L1, from: 1552m, to: 1560m, train: L1-T1, for: 200s}]
            """;

    private static final String CROSSING =
            "crossings: [{line: L1, at: 2km, monitoring: ues}]\netcs: {recorder: true}\n";

    private static final String THREE_ROUTES = """
            duration: 15min
            network:
              plan:
                nodes: [start, w1, w2, a, b, c]
                buffer_stops: [start, a, b, c]
                edges:
                  - {name: entry, from: start, to: w1, length: 1500m}
                  - {name: fast, from: w1, to: a, length: 1500m}
                  - {name: link, from: w1, to: w2, length: 45m}
                  - {name: slow, from: w2, to: b, length: 1000m, speed: 40km/h}
                  - {name: short, from: w2, to: c, length: 555m}
                switches:
                  - {name: W1, node: w1, toe: entry, left: fast, right: link}
                  - {name: W2, node: w2, toe: link, left: slow, right: short}
                platforms:
                  - {name: Start, edge: entry, from: 60m, to: 180m}
                  - {name: A, edge: fast, from: 1300m, to: 1420m}
                  - {name: B, edge: slow, from: 800m, to: 920m}
                  - {name: C, edge: short, from: 355m, to: 475m}
                routes:
                  - {name: a, edges: [entry, fast], calls: [Start, A], trips: 1}
                  - {name: b, edges: [entry, link, slow], calls: [Start, B], trips: 1, first: 4min}
                  - {name: c, edges: [entry, link, short], calls: [Start, C], trips: 1, first: 8min}
            signalling: {system: etcs-l1, section_length: 3km}
            etcs: {recorder: true, infill: none}
            """;

    private static Outcome level1(String yaml, String... settings) {
        return under("etcs-l1", yaml, settings);
    }

    @Test
    void aTrainStartsInStaffResponsibleAndGetsFullSupervisionAtTheFirstSignal() {
        Outcome run = level1("");

        run.assertSafeAndEveryTripDone();
        assertThat(run.causes(EventType.ETCS_MODE, TRAIN)).containsExactly("staff_responsible", "full_supervision");
        assertThat(number(first(run, EventType.ETCS_MODE, "full_supervision"), "position_m"))
                .isBetween(22.0, 24.0);
        assertThat(run.number("radio.telegrams")).isZero();
    }

    @Test
    void aLinesideUnitThatFailsAtAClearSignalSendsTheDefaultTelegramAndTrips() {
        Outcome run = level1(SIGNAL_AT_STOP, "faults=[{type: leu-failure, line: L1, from: 1490m, to: 1510m}]");

        run.assertSafeAndEveryTripDone();
        assertThat(number(first(run, EventType.EMERGENCY_BRAKE, "default_telegram"), "position_m"))
                .isBetween(1497.0, 1502.0);
        assertThat(run.causes(EventType.ETCS_MODE, TRAIN))
                .endsWith("trip", "post_trip", "staff_responsible", "full_supervision");
        assertThat(speedsMs(run, 1800, 2490)).allMatch(speedMs -> speedMs <= 30 * KMH);
    }

    @Test
    void infill250mBeforeASignalAtStopGivesAnAuthorityOf270mAndAReleaseSpeedOf25Kmh() {
        Outcome run = level1(SIGNAL_AT_STOP, "signalling.protection=50m");

        Observation.Event infill = first(run, EventType.BALISE_GROUP, "infill");
        assertThat(number(infill, "authority_m")).isCloseTo(270, within(0.11));
        assertThat(number(infill, "release_ms")).isCloseTo(25 * KMH, within(1e-6));
        assertThat(stoodAtM(run)).isBetween(1490.0, 1497.0);
        assertThat(run.number("safety.emergency_brakes") + run.number("etcs.overrides"))
                .isZero();
    }

    @Test
    void aStandingTrainLearnsNothingUntilItHasCreptToTheGroupUnlessItIsOnALoop() {
        Outcome balise = level1(SIGNAL_AT_STOP);
        Outcome loop = level1(SIGNAL_AT_STOP, "etcs.infill=loop");

        assertThat(balise.sample(TRAIN, 201).authorityM()).isLessThan(30);
        assertThat(balise.sample(TRAIN, 206).authorityM()).isGreaterThan(1000);
        assertThat(loop.sample(TRAIN, 201).authorityM()).isGreaterThan(1000);
    }

    /** The signal clears while the train is between the last signal and the infill group. */
    @Test
    void infillSparesATrainTheApproachAtReleaseSpeed() {
        Outcome infill = level1(SIGNAL_AT_STOP, "faults[0].for=30s", "etcs.infill_distance=500m");
        Outcome none = level1(SIGNAL_AT_STOP, "faults[0].for=30s", "etcs.infill=none");

        assertThat(speedsMs(infill, 1000, 1600)).allMatch(speedMs -> speedMs > 75 * KMH);
        assertThat(speedsMs(none, 1480, 1497)).allMatch(speedMs -> speedMs > 0 && speedMs <= 20 * KMH);
    }

    /** The signal stands 25 m before W1, and the nearest signal beyond is C's entry, 30 m before its platform. */
    @Test
    void threePossibleRoutesGiveTheShortestAuthorityAndLowestSpeedUntilTheRepositioningGroup() {
        Outcome blind = Outcome.of(THREE_ROUTES, "etcs.repositioning=true");
        Outcome knowing = Outcome.of(THREE_ROUTES);

        blind.assertSafeAndEveryTripDone();
        List<Observation.Sample> before = on(blind, "fast", 0, 34);
        assertThat(before).allMatch(sample -> sample.speedMs() <= 40 * KMH);
        assertThat(before)
                .allMatch(sample -> Math.abs(sample.frontM() + sample.authorityM() - (45 + 355 - 30 + 20)) < 0.5);
        assertThat(on(blind, "fast", 45, 600)).allMatch(sample -> sample.frontM() + sample.authorityM() > 1289);
        assertThat(on(blind, "fast", 400, 600)).allMatch(sample -> sample.speedMs() > 75 * KMH);
        assertThat(on(knowing, "fast", 0, 34)).allMatch(sample -> sample.speedMs() > 75 * KMH);
        assertThat(blind.number("safety.emergency_brakes") + blind.number("etcs.overrides"))
                .isZero();
    }

    private static List<Observation.Sample> on(Outcome run, String track, double fromM, double toM) {
        List<Observation.Sample> samples = run.samplesOf(TRAIN).stream()
                .filter(sample -> sample.track().equals(track) && sample.frontM() >= fromM && sample.frontM() <= toM)
                .toList();
        assertThat(samples).isNotEmpty();
        return samples;
    }

    @Test
    void aSecuredCrossingsRestrictionIsRevokedEarly() {
        Outcome run = level1(CROSSING);

        assertThat(placesOf(run, "65"))
                .singleElement()
                .satisfies(atM -> assertThat(atM).isBetween(400.0, 515.0));
        assertThat(placesOf(run, "66"))
                .hasSize(2)
                .first()
                .satisfies(atM -> assertThat(atM).isBetween(1500.0, 1615.0));
        assertThat(speedsMs(run, 1500, 2100)).allMatch(speedMs -> speedMs > 75 * KMH);
    }

    /** A careful driver would stop at BÜ 0. It is ETCS that slows this one. */
    @Test
    void anUnsecuredCrossingHasTheTrainBrakeTo25KmhUntilTheLastGroup() {
        Outcome run =
                level1(CROSSING, "faults=[{type: crossing-computer-failure, computers: 2}, {type: driver-overrun}]");

        run.assertSafeAndEveryTripDone();
        assertThat(placesOf(run, "66"))
                .singleElement()
                .satisfies(atM -> assertThat(atM).isBetween(1985.0, 1995.0));
        assertThat(Collections.min(speedsMs(run, 1900, 2000))).isBetween(22 * KMH, 30 * KMH);
        assertThat(speedsMs(run, 2060, 2120)).allMatch(speedMs -> speedMs > 40 * KMH);
    }

    private static List<Double> placesOf(Outcome run, String packet) {
        return run.events(EventType.BALISE_GROUP, TRAIN).stream()
                .filter(event -> List.of(
                                event.details().get("packets").toString().split(" "))
                        .contains(packet))
                .map(event -> number(event, "position_m"))
                .toList();
    }

    @Test
    void inShuntingPacket65IsIgnoredAndPacket132Trips() {
        String yaml = """
                etcs:
                  placement: own
                  signals: [{track: "L1:up", at: 25m}, {track: "L1:up", at: 3025m}]
                  balises:
                    - {track: "L1:up", at: 100m, restriction: {speed: 10km/h, in: 200m, length: 50m}}
                    - {track: "L1:up", at: 600m, stop_if_shunting: true}
                """;
        Outcome shunting = level1(yaml, "faults=[{type: shunt, train: L1-T1, for: 3min}]");
        Outcome running = level1(yaml);

        assertThat(speedsMs(shunting, 300, 350)).allMatch(speedMs -> speedMs > 24 * KMH && speedMs <= 25 * KMH);
        assertThat(number(first(shunting, EventType.EMERGENCY_BRAKE, "stop_if_shunting"), "position_m"))
                .isBetween(607.0, 609.0);
        assertThat(speedsMs(running, 300, 350)).allMatch(speedMs -> speedMs <= 10 * KMH);
        assertThat(running.number("safety.emergency_brakes")).isZero();
    }

    @Test
    void packet3ChangesTheNationalValues() {
        Outcome run = level1("""
                etcs:
                  placement: own
                  national: {staff_responsible: 40km/h}
                  balises: [{track: "L1:up", at: 500m, national: {staff_responsible: 20km/h, staff_distance: 800m}, text: Slow}]
                """);

        assertThat(speedsMs(run, 200, 490)).allMatch(speedMs -> speedMs > 38 * KMH && speedMs <= 40 * KMH);
        assertThat(speedsMs(run, 600, 1500)).allMatch(speedMs -> speedMs <= 20 * KMH);
        assertThat(stoodAtM(run)).isCloseTo(800, within(5.0));
        assertThat(first(run, EventType.TEXT_MESSAGE, "plain").details()).containsEntry("text", "Slow");
    }

    @ParameterizedTest
    @CsvSource({"trip, 1, 0", "service-brake, 0, 1", "none, 0, 0"})
    void aDeadGroupBringsTheLinkingReaction(String reaction, int trips, int serviceBrakes) {
        Outcome run = level1(
                SIGNAL_AT_STOP,
                "etcs.linking_reaction=" + reaction,
                "faults=[{type: balise-dead, train: L1-T1, line: L1, from: 1230m, to: 1280m}]");

        run.assertSafeAndEveryTripDone();
        assertThat(run.causes(EventType.BALISE_ERROR, TRAIN)).containsExactly("not_found");
        assertThat(run.number("safety.emergency_brakes_by_cause.linking")).isEqualTo(trips);
        assertThat(run.number("etcs.service_brakes")).isEqualTo(serviceBrakes);
    }

    @Test
    void aDriverWhoPassesASignalAtStopIsTrippedWithinItsOverlap() {
        Outcome run = level1(
                SIGNAL_AT_STOP,
                "faults=[{type: closure, line: L1, from: 1526m, to: 1560m, train: L1-T1, for: 200s}, {type: driver-overrun, train: L1-T1}]");

        run.assertSafeAndEveryTripDone();
        assertThat(number(first(run, EventType.EMERGENCY_BRAKE, "stop_passed"), "speed_ms"))
                .isLessThanOrEqualTo(20 * KMH);
        assertThat(stoodAtM(run)).isBetween(1500.0, 1525.0);
    }
}
