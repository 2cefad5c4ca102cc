package org.railfabric.scenario.fault;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.railfabric.railway.Time;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.file.Section;

/** The catalogue of faults, and the reading of a scenario's list of them. */
public final class Faults {
    private static final List<String> A_TRAIN = List.of("train");
    private static final List<String> A_PLACE = List.of("access_point", "station", "line", "from", "to");
    private static final List<String> A_LINK =
            List.of("train", "zone", "access_point", "station", "line", "from", "to");

    private static final List<Type> TYPES = List.of(
            new Type("radio-blackout", A_LINK, false, RadioBlackout::read),
            new Type("access-point-down", A_PLACE, true, fault -> new AccessPointDown()),
            new Type("train-stall", A_TRAIN, true, fault -> new TrainStall()),
            new Type("brake-loss", A_TRAIN, true, BrakeLoss::read));

    /** @param targets the keys by which it can be aimed */
    private record Type(String name, List<String> targets, boolean needsTarget, Function<Section, Effect> reader) {}

    private Faults() {}

    public static List<Fault> read(Section root, Network network) {
        AtomicInteger index = new AtomicInteger();
        return root.sections("faults", fault -> read(index.getAndIncrement(), fault, network));
    }

    private static Fault read(int index, Section fault, Network network) {
        List<String> names = TYPES.stream().map(Type::name).toList();
        Type type = TYPES.get(names.indexOf(fault.choice("type", null, names)));
        long startUs = fault.timeUs("at", "0s", "0s", "366d");
        long endUs = fault.has("for") ? startUs + fault.timeUs("for", null, "1ms", "366d") : Time.NEVER;
        Effect effect = type.reader().apply(fault);
        fault.allowOnly(type.targets());
        if (type.needsTarget() && type.targets().stream().noneMatch(fault::has)) {
            throw fault.place()
                    .error(type.name() + " needs a target; give it with: " + String.join(", ", type.targets()));
        }
        return new Fault(index, type.name(), startUs, endUs, TargetReader.read(fault, network), effect, fault.place());
    }
}
