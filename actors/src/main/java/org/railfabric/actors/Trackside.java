package org.railfabric.actors;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.railfabric.actors.frame.Frame;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.AxleSections;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.atlas.Leg;
import org.railfabric.railway.atlas.Lie;
import org.railfabric.railway.atlas.Switch;
import org.railfabric.railway.journal.Telemetry;
import org.railfabric.railway.system.Wayside;
import org.railfabric.railway.truth.AxleCounters;
import org.railfabric.railway.truth.SwitchMachine;
import org.railfabric.railway.truth.Truth;
import org.railfabric.railway.truth.TruthCodec;
import org.railfabric.scenario.fault.Effect;
import org.railfabric.scenario.fault.Fault;
import org.railfabric.scenario.fault.Target;

/** The switch machines, axle counters and signals of one zone. They go on working whatever becomes of its controller. */
final class Trackside {
    /** A console that has missed a change is told again after this. */
    private static final long SHOWN_US = 5 * Time.SECOND_US;

    final SortedMap<Integer, SwitchMachine> machines = new TreeMap<>();
    final AxleCounters counters;
    private final Desk desk;
    private @Nullable Signals signals;
    private final SortedMap<Integer, Lie> told = new TreeMap<>();
    private List<Fault> stuck = List.of();
    private List<Fault> miscounts = List.of();
    private long advancedToUs;
    private transient long nextShownUs;

    Trackside(Desk desk) {
        Railway railway = desk.scenario.railway();
        int zone = desk.address;
        this.desk = desk;
        for (Switch turnout : railway.atlas().switches()) {
            if (turnout.zone() == zone) {
                machines.put(
                        turnout.id(), new SwitchMachine(railway.signalling().switchThrowUs()));
            }
        }
        this.counters = new AxleCounters(railway.sections().of(zone).size());
        reviewFaults();
    }

    void add(Wayside wayside) {
        signals = new Signals(desk, wayside);
    }

    /** Returns when the next of them changes a counter. */
    long reviewFaults() {
        if (signals != null) {
            signals.reviewFaults();
        }
        stuck = desk.faults(Effect.StuckSwitch.class, target -> target.hitsZone(desk.address));
        miscounts = desk.faults(Effect.BadCounters.class, target -> target.hitsZone(desk.address));
        return Fault.nextChangeUs(miscounts, desk.nowUs);
    }

    void advance() {
        machines.forEach((turnout, machine) -> {
            if (machine.isMoving() && !isStuck(switchOf(turnout))) {
                machine.advance(desk.nowUs - advancedToUs);
            }
        });
        advancedToUs = desk.nowUs;
    }

    private boolean isStuck(Switch turnout) {
        for (Fault fault : stuck) {
            Target target = fault.target();
            boolean named = target.turnout() == Target.ANY || target.turnout() == turnout.id();
            if (fault.isActive(desk.nowUs)
                    && named
                    && IntStream.of(turnout.toe(), turnout.left(), turnout.right())
                            .mapToObj(this::edgeOf)
                            .anyMatch(edge -> target.overlaps(edge, turnout.offsetOn(edge), turnout.offsetOn(edge)))) {
                desk.totals.feel(fault.index());
                return true;
            }
        }
        return false;
    }

    void read(Frame frame) {
        Truth truth = TruthCodec.read(frame.body());
        if (truth instanceof Truth.Axles axles) {
            counters.count(frame.sender(), axles);
        } else if (truth instanceof Truth.SwitchApproach approach) {
            Lie lie = requireNonNull(machines.get(approach.turnout())).detected();
            desk.tell(frame.sender(), new Truth.SwitchLie(approach.turnout(), lie));
        } else if (truth instanceof Truth.SignalApproach approach) {
            requireNonNull(signals).answer(frame.sender(), approach);
        }
    }

    /** Called once this cycle's axles have been counted. */
    void applyCounterFaults() {
        if (!miscounts.isEmpty()) {
            desk.scenario
                    .railway()
                    .sections()
                    .of(desk.address)
                    .forEach(section -> counters.setHealth(section.index(), healthOf(section)));
        }
    }

    private AxleCounters.Health healthOf(AxleSections.Section section) {
        List<Integer> trains = counters.trainsIn(section.index());
        for (Fault fault : miscounts) {
            AxleCounters.Health health = ((Effect.BadCounters) fault.effect()).health();
            if (fault.isActive(desk.nowUs)
                    && fault.target().overlaps(section.edge(), section.lowM(), section.highM())
                    && trains.stream().allMatch(fault.target()::hitsTrain)
                    && trains.isEmpty() == (health == AxleCounters.Health.BLOCKED)) {
                desk.totals.feel(fault.index());
                return health;
            }
        }
        return AxleCounters.Health.SOUND;
    }

    /** For this cycle. */
    void cutSupply() {
        desk.scenario.railway().sections().of(desk.address).stream()
                .flatMap(section -> counters.trainsIn(section.index()).stream())
                .distinct()
                .forEach(train -> desk.tell(train, new Truth.NoSupply()));
    }

    /** Returns when the equipment next changes by itself. */
    long tellMonitor() {
        if (signals != null) {
            signals.show();
        }
        boolean moving = false;
        for (Map.Entry<Integer, SwitchMachine> entry : machines.entrySet()) {
            Lie lie = entry.getValue().detected();
            moving |= lie == Lie.UNKNOWN;
            if (told.put(entry.getKey(), lie) != lie) {
                desk.tellMonitor(edgeOf(switchOf(entry.getKey()).toe()), new Truth.SwitchLie(entry.getKey(), lie));
                nextShownUs = 0;
            }
        }
        if (desk.nowUs >= nextShownUs && desk.probes().watch.live()) {
            nextShownUs = desk.nowUs + SHOWN_US;
            told.forEach((turnout, lie) -> desk.observe(new Telemetry.SwitchState(desk.nowUs, turnout, lie)));
        }
        return moving ? desk.nowUs + Time.CYCLE_US : Fault.nextChangeUs(miscounts, desk.nowUs);
    }

    private Switch switchOf(int id) {
        return desk.scenario.railway().atlas().switches().get(id);
    }

    private Edge edgeOf(int id) {
        return desk.scenario.railway().atlas().leg(Leg.id(id, true)).edge();
    }
}
