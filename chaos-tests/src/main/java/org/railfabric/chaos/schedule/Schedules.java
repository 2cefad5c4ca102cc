package org.railfabric.chaos.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.railfabric.chance.Dice;
import org.railfabric.chaos.Variant;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation.Event;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.fault.Fault;

/** The schedules of a campaign. Each is a function of the scenario, its seed, the types allowed and the run's number. */
public final class Schedules {
    /** The events of a fault-free run that faults are aimed at. */
    public static final List<EventType> DELICATE = List.of(EventType.ZONE_HANDOVER, EventType.SWITCH_THROWN);

    final Scenario scenario;
    final Whereabouts whereabouts;
    final List<FaultType> types;
    final List<Lure> lures;
    final List<Event> delicate;
    private final List<Injection> own = new ArrayList<>();

    /**
     * Prepares to draw.
     *
     * @param allowed names of {@link FaultType}s
     * @param delicate the {@link #DELICATE} events of a run with no faults
     */
    public Schedules(Scenario scenario, List<String> allowed, List<Event> delicate) {
        Variant base = Variant.of(scenario);
        List<String> disabled = scenario.disabled();
        this.scenario = scenario;
        this.whereabouts = new Whereabouts(scenario);
        this.delicate = delicate;
        this.types = FaultType.ALL.stream()
                .filter(type -> allowed.contains(type.name))
                .toList();
        this.lures = Lure.ALL.stream()
                .filter(lure -> lure.defence().equals(Lure.ASSUMPTION) || disabled.contains(lure.defence()))
                .filter(lure -> lure.parts().stream().allMatch(part -> allowed.contains(part.type())))
                .toList();
        List<Map<String, Object>> entries = base.entries("faults");
        for (Fault fault : scenario.faults()) {
            Map<String, Object> keys = entries.get(fault.index());
            keys.keySet().removeAll(List.of("type", "at", "for", "ended_after"));
            // Service is to resume, so a fault ends with the scenario at the latest.
            long forUs = Math.min(fault.endUs(), scenario.durationUs()) - fault.startUs();
            if (forUs > 0) {
                own.add(new Injection(fault.type(), fault.startUs(), forUs, keys, Moment.ANY));
            }
        }
    }

    public Schedule of(int run) {
        Dice dice = Dice.of(scenario.seed(), "campaign").about(run);
        // Short enough to type, and for any JSON reader to hold.
        long seed = dice.about("seed").bits(0) >>> 33;
        return new Swarm(this, new Draws(dice.about("faults"))).draw(seed, own);
    }
}
