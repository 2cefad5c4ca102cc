package org.railfabric.scenario.fault;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Alarm;
import org.railfabric.railway.Lapse;
import org.railfabric.railway.crossing.Crossing;
import org.railfabric.railway.crossing.CrossingController;
import org.railfabric.railway.telegram.Directive.Kind;
import org.railfabric.railway.truth.AxleCounters.Health;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.fault.MainLineFaults.OnCrossing;
import org.railfabric.scenario.file.Section;

/** Every type that a scenario's {@code faults} may have. */
final class Catalogue {
    /**
     * How a type can be aimed.
     *
     * @param whole what it hits with no target; null if it needs one
     * @param needs at least one of these must then be given
     */
    record Aim(@Nullable String whole, List<String> keys, List<String> needs) {
        Aim(@Nullable String whole, String... keys) {
            this(whole, List.of(keys), List.of(keys));
        }

        Aim needing(String... some) {
            return new Aim(null, keys, List.of(some));
        }
    }

    record Type(String name, Aim aim, BiFunction<Section, Network, Effect> reader) {
        Type(String name, Aim aim, Function<Section, Effect> reader) {
            this(name, aim, (fault, network) -> reader.apply(fault));
        }
    }

    static final String ZONE_CRASH = "zone-crash";
    static final String CENTRE_CRASH = "rbc-crash";
    static final Aim LINKS = new Aim("every link", "train", "zone", "access_point", "station", "line", "from", "to");

    private static final Aim ACCESS_POINTS = new Aim(null, "zone", "access_point", "station", "line", "from", "to");
    private static final Aim A_TRAIN = new Aim(null, "train");
    private static final Aim TRAINS = new Aim("every train", "train", "zone", "station", "line", "from", "to");
    private static final Aim SECTIONS = new Aim("every section", "zone", "station", "line", "from", "to");
    private static final Aim SECTIONS_UNDER =
            new Aim("every section", "train", "zone", "station", "line", "from", "to");
    private static final Aim SWITCHES = new Aim("every switch", "switch", "zone", "station", "line", "from", "to");
    private static final Aim ZONES = new Aim("every zone", "zone");
    private static final Aim TRACK = new Aim(null, "zone", "station", "line", "from", "to");
    private static final Aim TRAINS_ON_TRACK = TRAINS.needing("zone", "station", "line", "from", "to");
    private static final Aim CROSSINGS = new Aim("every crossing", "crossing");
    private static final Aim PLATFORMS = new Aim(null, "station", "line", "track").needing("station");
    private static final Aim CALLS = new Aim(null, "station", "train", "line", "track").needing("station");

    private static final List<Type> FAULTS = List.of(
            new Type("radio-blackout", LINKS, RadioBlackout::read),
            new Type("access-point-down", ACCESS_POINTS, fault -> new AccessPointDown()),
            new Type("interference", LINKS, Effect.Interference::read),
            new Type("burst-loss", LINKS, BurstLoss::read),
            new Type("latency", LINKS, Latency::read),
            new Type("slow-handover", LINKS, Effect.SlowHandover::read),
            new Type("backbone-cut", LINKS, BackboneCut::read),
            new Type(
                    "threat",
                    LINKS,
                    (fault, network) -> Threat.read(fault, network.railway().signalling())),
            new Type(ZONE_CRASH, ZONES, Effect.Crash::ofZone),
            new Type("channel-failure", ZONES, Effect.ChannelFailure::read),
            new Type(
                    "ats-crash",
                    new Aim("every module", "module"),
                    fault -> new Effect.Crash(fault.flag("standby", true), false)),
            new Type("onboard-failure", A_TRAIN, TrainIncidents.ComputerFailure::read),
            new Type("clock-drift", new Aim(null, "train", "zone", "module"), Effect.ClockDrift::read),
            new Type("train-stall", A_TRAIN, fault -> new VehicleFaults.Stall()),
            new Type("door-obstructed", TRAINS, fault -> new VehicleFaults.ObstructedDoor()),
            new Type("switch-stuck", SWITCHES, fault -> new Effect.StuckSwitch()),
            new Type("axle-counter-blocked", SECTIONS, fault -> new Effect.BadCounters(Health.BLOCKED)),
            new Type("balise-dead", TRAINS, fault -> new VehicleFaults.DeadBalise()),
            new Type("wheel-slip", TRAINS, VehicleFaults.WheelSlip::read),
            new Type("brake-loss", A_TRAIN, VehicleFaults.BrakeLoss::read),
            new Type(
                    "short-length",
                    A_TRAIN,
                    (fault, network) -> VehicleFaults.ShortLength.read(
                            fault, network.railway().train())),
            new Type("axle-counter-blind", SECTIONS_UNDER, fault -> new Effect.BadCounters(Health.BLIND)));

    private static final List<Type> INCIDENTS = List.of(
            onTrain("passenger-alarm", Alarm.PASSENGER_ALARM),
            onTrain("train-fire", Alarm.TRAIN_FIRE),
            onTrain("doors-opened", Alarm.DOORS_OPENED),
            onTrain("obstacle", Alarm.OBSTACLE),
            onTrain("derailment", Alarm.DERAILMENT),
            onTrain("integrity-lost", Alarm.INTEGRITY_LOST),
            onTrain("door-fault", Alarm.DOOR_FAULT),
            onTrain("cut-out", Alarm.CUT_OUT),
            onTrain("train-moved", Alarm.MOVED),
            new Type("vehicle-fault", A_TRAIN, TrainIncidents.Raises::vehicleFault),
            new Type(
                    "train-door-locked-out",
                    A_TRAIN,
                    (fault, network) -> new TrainIncidents.LockedOutDoor(TrainIncidents.door(fault, network))),
            new Type(
                    "platform-door-locked-out",
                    PLATFORMS,
                    (fault, network) -> new StationIncidents.LockedOutDoor(TrainIncidents.door(fault, network))),
            new Type("gap-blocked", PLATFORMS, fault -> new StationIncidents.BlockedGap()),
            onPlatform("platform-door-open", PLATFORMS, Alarm.PLATFORM_DOOR_OPEN),
            onPlatform("plunger", PLATFORMS, Alarm.PLUNGER),
            onPlatform("platform-intrusion", PLATFORMS, Alarm.INTRUSION),
            onPlatform("end-door-open", PLATFORMS, Alarm.END_DOOR),
            onPlatform("station-smoke", new Aim(null, "station", "line").needing("station"), Alarm.STATION_SMOKE),
            order("tunnel-smoke", TRACK, Kind.CLOSURE),
            new Type("tunnel-intrusion", TRACK, OperatorOrders.SpeedRestriction::forIntrusion),
            new Type("traction-dead", new Aim(null, "zone"), fault -> new OperatorOrders.DeadSection()));

    private static final List<Type> ORDERS = List.of(
            order("hold", A_TRAIN, Kind.HOLD),
            new Type("speed-restriction", TRACK, OperatorOrders.SpeedRestriction::read),
            order("closure", TRAINS_ON_TRACK, Kind.CLOSURE),
            new Type("work-site", TRACK, OperatorOrders.WorkSite::read),
            order("close-gates", TRACK, Kind.GATES_WANTED),
            order("skip-stop", CALLS, Kind.SKIP),
            order("short-turn", CALLS, Kind.SHORT_TURN),
            order("couple", A_TRAIN, Kind.COUPLE),
            order("split", A_TRAIN, Kind.SPLIT),
            new Type("reset", new Aim("every alarm", "train", "station", "line", "track"), OperatorOrders.Reset::read));

    private static final List<Type> MAIN_LINE = List.of(
            new Type(
                    "leu-failure",
                    new Aim("every lineside unit", "zone", "station", "line", "from", "to"),
                    fault -> new MainLineFaults.DeadLinesideUnit()),
            new Type(
                    CENTRE_CRASH,
                    new Aim("every centre", "rbc"),
                    fault -> new Effect.Crash(fault.flag("standby", false), false)),
            new Type("satellites-hidden", TRAINS, MainLineFaults.HiddenSky::read),
            new Type("satellite-error", TRAINS, MainLineFaults.BadSignals::read),
            new Type("stale-map", TRAINS, MainLineFaults.StaleMap::read),
            lapse("geofence-missed", Lapse.READER_FAILED),
            lapse("national-module-failure", Lapse.NATIONAL_MODULE_FAILED),
            lapse("driver-unresponsive", Lapse.UNRESPONSIVE),
            lapse("driver-overrun", Lapse.OVERRUNS),
            lapse("shunt", Lapse.SHUNTS),
            new Type("crossing-computer-failure", CROSSINGS, OnCrossing::computers),
            new Type("crossing-lamp-failure", CROSSINGS, fault -> OnCrossing.defect(Crossing.Defect.LAMP)),
            new Type("crossing-charger-failure", CROSSINGS, fault -> OnCrossing.defect(Crossing.Defect.CHARGER)),
            new Type("crossing-false-start", CROSSINGS, fault -> OnCrossing.switched(true)),
            new Type("crossing-key", CROSSINGS, fault -> OnCrossing.switched(false)),
            new Type("crossing-dark", CROSSINGS, fault -> new OnCrossing(CrossingController.Health.SOUND, true)));

    static final List<Type> ALL = Stream.of(FAULTS, INCIDENTS, ORDERS, MAIN_LINE)
            .flatMap(List::stream)
            .toList();

    private Catalogue() {}

    private static Type onTrain(String name, Alarm alarm) {
        return new Type(name, A_TRAIN, fault -> new TrainIncidents.Raises(alarm));
    }

    private static Type lapse(String name, Lapse lapse) {
        return new Type(name, TRAINS, fault -> new MainLineFaults.Lapsing(lapse));
    }

    private static Type onPlatform(String name, Aim aim, Alarm alarm) {
        return new Type(name, aim, fault -> new StationIncidents.Trips(alarm));
    }

    private static Type order(String name, Aim aim, Kind kind) {
        return new Type(name, aim, order -> new OperatorOrders.Plain(kind));
    }
}
