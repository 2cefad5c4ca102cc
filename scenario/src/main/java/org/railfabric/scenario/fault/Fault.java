package org.railfabric.scenario.fault;

import java.util.List;
import java.util.Map;
import org.railfabric.chance.Dice;
import org.railfabric.railway.Alarm;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.telegram.Directive;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.file.Place;

/**
 * One entry of a scenario's {@code faults}.
 *
 * @param plannedEndUs as it was given; the operator may have ended it sooner
 * @param endUs {@link Time#NEVER} if it lasts to the end
 */
public record Fault(
        int index,
        String type,
        long startUs,
        long plannedEndUs,
        long endUs,
        Target target,
        Effect effect,
        Dice dice,
        Place place) {
    public boolean isActive(long nowUs) {
        return nowUs >= startUs && nowUs < endUs;
    }

    /** Whether it was ended before it began. */
    public boolean isWithdrawn() {
        return endUs == startUs;
    }

    /** The first start or end of any of these after a time. */
    public static long nextChangeUs(List<Fault> faults, long nowUs) {
        long nextUs = Time.NEVER;
        for (int i = 0; i < faults.size(); i++) {
            Fault fault = faults.get(i);
            long changeUs = fault.startUs > nowUs ? fault.startUs : fault.endUs;
            nextUs = changeUs > nowUs ? Math.min(nextUs, changeUs) : nextUs;
        }
        return nextUs;
    }

    /** Whether it stops this entity's computer. */
    public boolean crashes(Roster.Member member) {
        if (!(effect instanceof Effect.Crash)) {
            return false;
        }
        if (isZoneCrash()) {
            return member.kind() == Roster.Kind.ZONE && target.hitsZone(member.address());
        }
        boolean meant = type.equals(Catalogue.CENTRE_CRASH)
                ? member.kind() == Roster.Kind.RADIO_BLOCK_CENTRE
                : Modules.isModule(member.kind());
        return meant && (target.modules().isEmpty() || target.names(member.address()));
    }

    /** Whether it closes track, or has the operator do so. */
    public boolean closesTrack() {
        return effect instanceof TrainIncidents.Raises raises
                ? raises.alarm() == Alarm.DERAILMENT || raises.alarm() == Alarm.DOORS_OPENED
                : effect instanceof Effect.Order order
                        && order.directives(this).stream()
                                .anyMatch(each -> each.kind().closes());
    }

    /** A device is told only of holds and speed restrictions. */
    public boolean needsAModelledZone() {
        return effect instanceof Effect.Order order
                ? order.directives(this).stream()
                        .anyMatch(
                                each -> each.kind() != Directive.Kind.HOLD && each.kind() != Directive.Kind.RESTRICTION)
                : effect instanceof StationIncidents.Trips;
    }

    public boolean isZoneCrash() {
        return type.equals(Catalogue.ZONE_CRASH);
    }

    /** Its start and, if it has one, its end, as lines of the event log. */
    public List<Observation.Event> events() {
        if (isWithdrawn()) {
            return List.of();
        }
        Map<String, Object> details = Map.of("fault", index);
        Observation.Event start = new Observation.Event(startUs, target.name(), EventType.FAULT_START, type, details);
        return endUs == Time.NEVER
                ? List.of(start)
                : List.of(start, new Observation.Event(endUs, target.name(), EventType.FAULT_END, type, details));
    }

    /** Such as "radio-blackout on Blue-T3 from 0:10:00 for 8 s". */
    public String describe() {
        return isWithdrawn() ? describePlan() + ", withdrawn" : describeUntil(endUs);
    }

    /** As it was known when it began. What is written during a run must not depend on what is done later. */
    public String describePlan() {
        return describeUntil(plannedEndUs);
    }

    private String describeUntil(long untilUs) {
        return effect.title(type) + " on " + target.name() + " from " + Words.clock(startUs)
                + (untilUs == Time.NEVER ? "" : " for " + Words.seconds(Time.seconds(untilUs - startUs)));
    }
}
