package org.railfabric.scenario.fault;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railfabric.chance.Dice;
import org.railfabric.railway.Time;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.file.Section;

/** Reads a scenario's list of faults, incidents and orders. */
public final class Faults {
    private final long seed;
    private final Network network;
    private final Map<String, Integer> alike = new HashMap<>();
    private int count;

    private Faults(long seed, Network network) {
        this.seed = seed;
        this.network = network;
    }

    public static List<String> types() {
        return Catalogue.ALL.stream().map(Catalogue.Type::name).toList();
    }

    /** The keys that are each enough to aim a type. */
    public static List<String> targetsOf(String type) {
        return Catalogue.ALL.get(types().indexOf(type)).aim().needs();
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
        Catalogue.Type type = Catalogue.ALL.get(types().indexOf(fault.choice("type", null, types())));
        long startUs = fault.timeUs("at", "0s", "0s", "366d");
        long plannedEndUs = endBy("for", "1ms", fault, startUs);
        long endUs = Math.min(plannedEndUs, endBy("ended_after", "0s", fault, startUs));
        Effect effect = type.reader().apply(fault, network);
        List<String> keys = type.aim().keys();
        for (String key : Catalogue.LINKS.keys()) {
            if (!keys.contains(key) && fault.gives(key)) {
                throw fault.placeOf(key)
                        .error(type.name() + " cannot be aimed by '" + key + "'; use: " + String.join(", ", keys));
            }
        }
        fault.allowOnly(keys);
        String whole = type.aim().whole();
        if (whole == null && type.aim().needs().stream().noneMatch(fault::has)) {
            throw fault.place()
                    .error(type.name() + " needs a target; give it with: "
                            + String.join(", ", type.aim().needs()));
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
