package org.railfabric.chaos.schedule;

import static org.railfabric.chaos.schedule.Aim.LINE;
import static org.railfabric.chaos.schedule.Aim.NONE;
import static org.railfabric.chaos.schedule.Aim.STATION;
import static org.railfabric.chaos.schedule.Aim.STRETCH;
import static org.railfabric.chaos.schedule.Aim.TRAIN;
import static org.railfabric.chaos.schedule.Aim.ZONE;
import static org.railfabric.chaos.schedule.Aim.keys;
import static org.railfabric.chaos.schedule.FaultType.beyondDesign;
import static org.railfabric.chaos.schedule.FaultType.slow;
import static org.railfabric.chaos.schedule.FaultType.survivable;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.railfabric.chaos.Variant;
import org.railfabric.railway.crossing.Crossing;
import org.railfabric.railway.system.Fixture;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Scenario;

/** The faults of ETCS and of level crossings. Each is drawn only where the scenario has what it acts on. */
final class MainLineTypes {
    private static final Aim[] TRAINS = {TRAIN, TRAIN, ZONE, STRETCH, LINE};

    private MainLineTypes() {}

    static List<FaultType> all() {
        Predicate<Scenario> signals = has(Fixture.Kind.SIGNAL);
        Predicate<Scenario> anySignals = signals.or(has(Fixture.Kind.STOP_MARKER));
        Predicate<Scenario> sky = has(Fixture.Kind.VIRTUAL_GROUP);
        Predicate<Scenario> borders = anySignals.and(
                scenario -> !Variant.of(scenario).entries("signalling.areas").isEmpty());
        Predicate<Scenario> crossings = has(Roster.Kind.LEVEL_CROSSING);
        return List.of(
                survivable("leu-failure", dial -> keys(), ZONE, STATION, STRETCH)
                        .needing(signals),
                survivable("rbc-crash", MainLineTypes::centreCrash, NONE).needing(has(Roster.Kind.RADIO_BLOCK_CENTRE)),
                survivable(
                                "satellites-hidden",
                                dial -> keys("in_view", dial.draws().whole(0, 6)),
                                TRAINS)
                        .needing(sky),
                survivable(
                                "satellite-error",
                                dial -> keys("signals", dial.draws().whole(1, 5), "error", error(dial)),
                                TRAINS)
                        .needing(sky),
                survivable("stale-map", dial -> keys("shift", error(dial)), TRAINS)
                        .needing(sky),
                survivable("geofence-missed", dial -> keys(), TRAINS).needing(sky),
                slow("national-module-failure", dial -> keys(), TRAIN, LINE).needing(borders),
                slow("driver-unresponsive", dial -> keys(), TRAIN, LINE).needing(anySignals),
                slow("shunt", dial -> keys(), TRAIN).needing(anySignals),
                survivable(
                                "crossing-computer-failure",
                                dial -> atACrossing(
                                        dial, "computers", dial.draws().whole(1, 3)),
                                NONE)
                        .needing(crossings),
                survivable("crossing-lamp-failure", MainLineTypes::atACrossing, NONE)
                        .needing(crossings),
                slow("crossing-charger-failure", MainLineTypes::atACrossing, NONE)
                        .needing(crossings),
                survivable("crossing-false-start", MainLineTypes::atACrossing, NONE)
                        .needing(crossings),
                slow("crossing-key", MainLineTypes::atACrossing, NONE)
                        .needing(scenario ->
                                scenario.railway().crossings().all().stream().anyMatch(Crossing::keyed)),
                beyondDesign("driver-overrun", dial -> keys(), TRAIN).needing(anySignals.or(crossings)),
                beyondDesign("crossing-dark", MainLineTypes::atACrossing, NONE).needing(crossings));
    }

    private static Predicate<Scenario> has(Fixture.Kind kind) {
        return scenario -> scenario.railway().atlas().routes().stream()
                .flatMap(route -> scenario.railway().system().fixturesAlong(route).stream())
                .anyMatch(fixture -> fixture.kind() == kind);
    }

    private static Predicate<Scenario> has(Roster.Kind kind) {
        return scenario -> !scenario.roster().all(kind).isEmpty();
    }

    private static Map<String, Object> centreCrash(Dial dial) {
        return keys(
                "rbc",
                dial.entity(Roster.Kind.RADIO_BLOCK_CENTRE),
                "standby",
                dial.draws().chance(0.3));
    }

    private static String error(Dial dial) {
        return dial.word("", "-") + Math.round(dial.strength(5, 300)) + "m";
    }

    private static Map<String, Object> atACrossing(Dial dial, Object... more) {
        Map<String, Object> keys = keys("crossing", dial.entity(Roster.Kind.LEVEL_CROSSING));
        keys.putAll(keys(more));
        return keys;
    }
}
