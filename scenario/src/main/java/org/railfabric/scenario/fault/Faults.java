package org.railfabric.scenario.fault;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.railfabric.chance.Dice;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.truth.AxleCounters.Health;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.file.Section;

/** The catalogue of faults, and the reading of a scenario's list of them. */
public final class Faults {
    /**
     * How a type of fault can be aimed.
     *
     * @param whole what it hits with no target; null if it needs one
     */
    private record Aim(@Nullable String whole, List<String> keys) {
        Aim(@Nullable String whole, String... keys) {
            this(whole, List.of(keys));
        }
    }

    private record Type(String name, Aim aim, BiFunction<Section, Railway, Effect> reader) {
        Type(String name, Aim aim, Function<Section, Effect> reader) {
            this(name, aim, (fault, railway) -> reader.apply(fault));
        }
    }

    static final String ZONE_CRASH = "zone-crash";

    private static final Aim LINKS =
            new Aim("every link", "train", "zone", "access_point", "station", "line", "from", "to");
    private static final Aim ACCESS_POINTS = new Aim(null, "zone", "access_point", "station", "line", "from", "to");
    private static final Aim A_TRAIN = new Aim(null, "train");
    private static final Aim TRAINS = new Aim("every train", "train", "zone", "station", "line", "from", "to");
    private static final Aim SECTIONS = new Aim("every section", "zone", "station", "line", "from", "to");
    private static final Aim SECTIONS_UNDER =
            new Aim("every section", "train", "zone", "station", "line", "from", "to");
    private static final Aim SWITCHES = new Aim("every switch", "switch", "zone", "station", "line", "from", "to");

    private static final List<Type> TYPES = List.of(
            new Type("radio-blackout", LINKS, RadioBlackout::read),
            new Type("access-point-down", ACCESS_POINTS, fault -> new AccessPointDown()),
            new Type("interference", LINKS, Effect.Interference::read),
            new Type("burst-loss", LINKS, BurstLoss::read),
            new Type("latency", LINKS, Latency::read),
            new Type("slow-handover", LINKS, Effect.SlowHandover::read),
            new Type("backbone-cut", LINKS, BackboneCut::read),
            new Type("threat", LINKS, (fault, railway) -> Threat.read(fault, railway.signalling())),
            new Type(
                    ZONE_CRASH, new Aim("every zone", "zone"), fault -> new Effect.Crash(fault.flag("standby", false))),
            new Type(
                    "ats-crash",
                    new Aim("every module", "module"),
                    fault -> new Effect.Crash(fault.flag("standby", true))),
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
                    (fault, railway) -> VehicleFaults.ShortLength.read(fault, railway.train())),
            new Type("axle-counter-blind", SECTIONS_UNDER, fault -> new Effect.BadCounters(Health.BLIND)));

    private static final List<Type> ORDERS = List.of(
            new Type("hold", A_TRAIN, order -> new OperatorOrders.Hold()),
            new Type(
                    "speed-restriction",
                    new Aim(null, "zone", "station", "line", "from", "to"),
                    OperatorOrders.SpeedRestriction::read));

    private static final List<Type> ALL =
            Stream.concat(TYPES.stream(), ORDERS.stream()).toList();

    private final long seed;
    private final Network network;
    private final Map<String, Integer> alike = new HashMap<>();
    private int count;

    private Faults(long seed, Network network) {
        this.seed = seed;
        this.network = network;
    }

    public static List<String> types() {
        return ALL.stream().map(Type::name).toList();
    }

    /** Those of {@link #types} that are the operator's orders. */
    public static List<String> orders() {
        return ORDERS.stream().map(Type::name).toList();
    }

    /** The keys by which a type can be aimed. */
    public static List<String> targetsOf(String type) {
        return ALL.get(types().indexOf(type)).aim().keys();
    }

    /** Reads an entry as though it stood at this index of a scenario's list. */
    public static Fault readAt(int index, Section fault, Scenario scenario) {
        Faults reader = new Faults(scenario.seed(), scenario.network());
        for (; reader.count < index; reader.count++) {
            Fault earlier = scenario.faults().get(reader.count);
            reader.diceFor(earlier.type(), earlier.effect(), earlier.target());
        }
        return reader.read(fault);
    }

    public static List<Fault> read(Section root, long seed, Network network) {
        return root.sections("faults", new Faults(seed, network)::read);
    }

    private Fault read(Section fault) {
        Type type = ALL.get(types().indexOf(fault.choice("type", null, types())));
        long startUs = fault.timeUs("at", "0s", "0s", "366d");
        long plannedEndUs = endBy("for", "1ms", fault, startUs);
        long endUs = Math.min(plannedEndUs, endBy("ended_after", "0s", fault, startUs));
        Effect effect = type.reader().apply(fault, network.railway());
        List<String> keys = type.aim().keys();
        for (String key : LINKS.keys()) {
            if (!keys.contains(key) && fault.givenKeys().contains(key)) {
                throw fault.placeOf(key)
                        .error(type.name() + " cannot be aimed by '" + key + "'; use: " + String.join(", ", keys));
            }
        }
        fault.allowOnly(keys);
        String whole = type.aim().whole();
        if (whole == null && keys.stream().noneMatch(fault::has)) {
            throw fault.place().error(type.name() + " needs a target; give it with: " + String.join(", ", keys));
        }
        Target target = TargetReader.read(fault, network, String.valueOf(whole), effect);

        Dice dice = diceFor(type.name(), effect, target);
        return new Fault(count++, type.name(), startUs, plannedEndUs, endUs, target, effect, dice, fault.place());
    }

    private static long endBy(String key, String least, Section fault, long startUs) {
        return fault.has(key) ? startUs + fault.timeUs(key, null, least, "366d") : Time.NEVER;
    }

    /** Not by its index, so that taking other faults away leaves this one's draws alone. */
    private Dice diceFor(String type, Effect effect, Target target) {
        String who = effect.title(type) + " " + target.name();
        return Dice.of(seed, who).about(alike.merge(who, 1, Integer::sum));
    }
}
