package org.railfabric.chaos.campaign;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.railfabric.chaos.schedule.Injection;
import org.railfabric.chaos.schedule.Moment;
import org.railfabric.chaos.schedule.Schedule;
import org.railfabric.cluster.wire.RunReport;
import org.railfabric.railway.journal.EventType;

/** What runs have exercised, as counts by name. A campaign that finds nothing is worth only as much as this. */
public final class Reach {
    private static final String REJECTED = "telegrams.rejected.";

    public final SortedMap<String, Long> faultsDrawn = new TreeMap<>();
    public final SortedMap<String, Long> faultsFelt = new TreeMap<>();
    public final SortedMap<String, Long> moments = new TreeMap<>();
    public final SortedMap<String, Long> modes = new TreeMap<>();
    public final SortedMap<String, Long> events = new TreeMap<>();
    public final SortedMap<String, Long> brakeCauses = new TreeMap<>();
    public final SortedMap<String, Long> rejections = new TreeMap<>();

    /** Each type that may be drawn, and each moment, is listed even if it never comes. */
    Reach(List<String> types) {
        for (String type : types) {
            faultsDrawn.put(type, 0L);
            faultsFelt.put(type, 0L);
        }
        for (Moment moment : Moment.values()) {
            if (moment != Moment.ANY) {
                moments.put(moment.label(), 0L);
            }
        }
    }

    static Reach of(Schedule schedule, RunReport report) {
        Reach reach = new Reach(List.of());
        for (Injection fault : schedule.faults()) {
            reach.faultsDrawn.merge(fault.type(), 1L, Long::sum);
            reach.moments.computeIfPresent(fault.moment().label(), (moment, count) -> count + 1);
        }
        report.faultsFelt()
                .forEach(index ->
                        reach.faultsFelt.merge(schedule.faults().get(index).type(), 1L, Long::sum));
        report.eventCounts()
                .forEach((type, byCause) ->
                        byCause.values().forEach(count -> reach.events.merge(type, count, Long::sum)));
        reach.brakeCauses.putAll(report.eventCounts().getOrDefault(EventType.EMERGENCY_BRAKE.label(), Map.of()));
        reach.modes.putAll(report.eventCounts().getOrDefault(EventType.MODE_CHANGE.label(), Map.of()));
        reach.modes.putAll(report.eventCounts().getOrDefault(EventType.ETCS_MODE.label(), Map.of()));
        // A train is switched on in full automatic, and an emergency brake has an event of its own.
        reach.modes.merge("full_automatic", reach.events.getOrDefault(EventType.TRAIN_ENTERED.label(), 0L), Long::sum);
        reach.modes.put("emergency_brake", reach.events.getOrDefault(EventType.EMERGENCY_BRAKE.label(), 0L));
        report.figures().keySet().stream()
                .filter(field -> field.startsWith(REJECTED))
                .forEach(
                        field -> reach.rejections.put(field.substring(REJECTED.length()), (long) report.number(field)));
        return reach;
    }

    void addAll(Reach other) {
        for (int part = 0; part < parts().size(); part++) {
            Map<String, Long> sums = parts().get(part);
            other.parts().get(part).forEach((name, count) -> sums.merge(name, count, Long::sum));
        }
    }

    private List<Map<String, Long>> parts() {
        return List.of(faultsDrawn, faultsFelt, moments, modes, events, brakeCauses, rejections);
    }
}
