package org.railfabric.chaos.schedule;

import static org.railfabric.chaos.schedule.Aim.ACCESS_POINT;
import static org.railfabric.chaos.schedule.Aim.LINE;
import static org.railfabric.chaos.schedule.Aim.NONE;
import static org.railfabric.chaos.schedule.Aim.STATION;
import static org.railfabric.chaos.schedule.Aim.STRETCH;
import static org.railfabric.chaos.schedule.Aim.SWITCH;
import static org.railfabric.chaos.schedule.Aim.TRAIN;
import static org.railfabric.chaos.schedule.Aim.TRAIN_AT_STATION;
import static org.railfabric.chaos.schedule.Aim.ZONE;
import static org.railfabric.chaos.schedule.Aim.keys;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.railfabric.scenario.Scenario;

/** A fault that a campaign can draw: how it may be aimed, and the ranges of its own keys. */
public final class FaultType {
    private static final Aim[] A_LINK = {TRAIN, TRAIN, TRAIN, ZONE, ACCESS_POINT, STATION, STRETCH, LINE, NONE};

    private static final Aim[] A_PLACE = {STRETCH, STRETCH, STATION, ZONE};

    /** Incidents and orders are many, and would otherwise crowd out the faults of the radio. */
    private static final double INCIDENT_WEIGHT = 0.5;

    /** Long enough for a train to reach the next station, or for the one behind to come up. */
    private static final double SLOW_S = 60;

    private static final List<FaultType> EVERYWHERE = List.of(
            onTheRadio(
                    "radio-blackout",
                    dial -> keys(
                            "direction", dial.word("both", "both", "up", "down"),
                            "radio", dial.word("both", "both", "both", "head", "tail")),
                    A_LINK),
            onTheRadio("access-point-down", dial -> keys(), ACCESS_POINT, STATION, STRETCH),
            onTheRadio(
                    "interference",
                    dial -> keys("level", Math.round(dial.strength(10, 70)) - 100 + "dBm"),
                    TRAIN,
                    STATION,
                    STRETCH,
                    ACCESS_POINT),
            onTheRadio("burst-loss", dial -> keys("loss", dial.percent(5, 90), "burst", dial.time(0.2, 10)), A_LINK),
            onTheRadio("latency", dial -> keys("add", dial.time(0.05, 15), "jitter", dial.time(0.01, 5)), A_LINK),
            onTheRadio(
                    "slow-handover",
                    dial -> keys("takes", dial.time(0.2, 15), "fails", dial.percent(1, 90)),
                    TRAIN,
                    STATION,
                    STRETCH,
                    LINE,
                    NONE),
            survivable(
                    "backbone-cut",
                    dial -> keys("network", dial.word("A", "B", "both", "both")),
                    ZONE,
                    ZONE,
                    ACCESS_POINT,
                    STATION,
                    NONE),
            onTheRadio(
                    "threat",
                    dial -> keys(
                            "kind",
                            dial.word(
                                    "repetition",
                                    "deletion",
                                    "insertion",
                                    "resequencing",
                                    "corruption",
                                    "delay",
                                    "masquerade"),
                            "rate",
                            dial.percent(2, 100)),
                    A_LINK),
            survivable("zone-crash", FaultType::zoneCrash, ZONE),
            survivable("channel-failure", dial -> keys("channels", dial.draws().whole(1, 2)), ZONE),
            survivable("onboard-failure", dial -> keys("computers", dial.draws().whole(1, 2)), TRAIN),
            survivable(
                    "ats-crash",
                    dial -> keys(
                            "module",
                            dial.word(
                                    "timetable",
                                    "tracking",
                                    "route-setting",
                                    "forecast",
                                    "conflict-detection",
                                    "regulation",
                                    "passenger-information",
                                    "operator"),
                            "standby",
                            dial.draws().chance(0.5)),
                    NONE),
            survivable("clock-drift", dial -> keys("rate", dial.drift()), TRAIN, ZONE),
            survivable("train-stall", dial -> keys(), TRAIN),
            survivable("door-obstructed", dial -> keys(), TRAIN, STATION, TRAIN_AT_STATION),
            survivable("switch-stuck", dial -> keys(), SWITCH),
            survivable("axle-counter-blocked", dial -> keys(), ZONE, STATION, STRETCH),
            survivable("balise-dead", dial -> keys(), TRAIN, ZONE, STATION, STRETCH, LINE),
            survivable("wheel-slip", dial -> keys("share", dial.percent(3, 30)), TRAIN, ZONE, STATION, STRETCH, LINE),
            incident("passenger-alarm", TRAIN),
            incident("train-fire", TRAIN),
            incident("doors-opened", TRAIN),
            incident("obstacle", TRAIN),
            incident("derailment", TRAIN),
            incident("integrity-lost", TRAIN),
            incident("door-fault", TRAIN),
            incident("cut-out", TRAIN),
            incident("train-moved", TRAIN),
            slow("vehicle-fault", dial -> keys("class", dial.word("A", "A", "A", "B", "C", "D")), TRAIN),
            incident("train-door-locked-out", TRAIN),
            incident("platform-door-locked-out", STATION),
            incident("gap-blocked", STATION),
            incident("platform-door-open", STATION),
            incident("plunger", STATION),
            incident("platform-intrusion", STATION),
            incident("end-door-open", STATION),
            incident("station-smoke", STATION),
            incident("tunnel-smoke", A_PLACE),
            incident("tunnel-intrusion", dial -> keys("close", dial.draws().chance(0.5)), A_PLACE),
            incident("traction-dead", ZONE),
            incident("hold", TRAIN),
            incident("speed-restriction", dial -> keys("speed", dial.draws().whole(10, 60) + "km/h"), A_PLACE),
            incident("closure", A_PLACE),
            incident("work-site", dial -> keys("handback_speed", "40km/h", "handback_for", dial.time(5, 60)), A_PLACE),
            slow("close-gates", dial -> keys(), A_PLACE),
            slow("skip-stop", dial -> keys(), STATION, TRAIN_AT_STATION),
            slow("short-turn", dial -> keys(), STATION, TRAIN_AT_STATION),
            slow("couple", dial -> keys(), TRAIN),
            slow("split", dial -> keys(), TRAIN),
            incident("reset", NONE, TRAIN, STATION),
            beyondDesign("brake-loss", dial -> keys("share", dial.percent(20, 100)), TRAIN),
            beyondDesign("short-length", dial -> keys("reports", dial.shortLength()), TRAIN),
            beyondDesign("axle-counter-blind", dial -> keys(), TRAIN, ZONE, STATION, STRETCH));

    static final List<FaultType> ALL =
            Stream.concat(EVERYWHERE.stream(), MainLineTypes.all().stream()).toList();

    final String name;
    final Function<Dial, Map<String, Object>> settings;

    /** One that is listed twice is twice as likely. */
    final List<Aim> aims;

    /** How likely a run is to have it, against a fault; and how long it lasts at least, or zero. */
    final double weight;

    final double leastS;
    private final boolean survivable;
    private final Predicate<Scenario> suits;

    private FaultType(
            String name,
            boolean survivable,
            double weight,
            double leastS,
            Function<Dial, Map<String, Object>> settings,
            List<Aim> aims,
            Predicate<Scenario> suits) {
        this.suits = suits;
        this.weight = weight;
        this.leastS = leastS;
        this.name = name;
        this.survivable = survivable;
        this.settings = settings;
        this.aims = aims;
    }

    static FaultType survivable(String name, Function<Dial, Map<String, Object>> settings, Aim... aims) {
        return new FaultType(name, true, 1, 0, settings, List.of(aims), scenario -> true);
    }

    private static FaultType onTheRadio(String name, Function<Dial, Map<String, Object>> settings, Aim... aims) {
        return survivable(name, settings, aims)
                .needing(scenario -> scenario.railway().system().needsRadio());
    }

    private static FaultType incident(String name, Aim... aims) {
        return incident(name, dial -> keys(), aims);
    }

    private static FaultType incident(String name, Function<Dial, Map<String, Object>> settings, Aim... aims) {
        return new FaultType(name, true, INCIDENT_WEIGHT, 0, settings, List.of(aims), scenario -> true);
    }

    static FaultType slow(String name, Function<Dial, Map<String, Object>> settings, Aim... aims) {
        return new FaultType(name, true, 1, SLOW_S, settings, List.of(aims), scenario -> true);
    }

    private static Map<String, Object> zoneCrash(Dial dial) {
        boolean standby = dial.draws().chance(0.4);
        return standby && dial.draws().chance(0.3) ? keys("standby", true, "stale", true) : keys("standby", standby);
    }

    static FaultType beyondDesign(String name, Function<Dial, Map<String, Object>> settings, Aim... aims) {
        return new FaultType(name, false, 1, 0, settings, List.of(aims), scenario -> true);
    }

    /** The same, for scenarios that have what it acts on. */
    FaultType needing(Predicate<Scenario> equipment) {
        return new FaultType(name, survivable, weight, leastS, settings, aims, equipment);
    }

    public static List<String> names() {
        return ALL.stream().map(type -> type.name).toList();
    }

    /** Those that can act on a scenario, and that the design must survive; and if asked, those that break its assumptions. */
    public static List<String> names(Scenario scenario, boolean beyondDesign) {
        return ALL.stream()
                .filter(type -> (type.survivable || beyondDesign) && type.suits.test(scenario))
                .map(type -> type.name)
                .toList();
    }
}
