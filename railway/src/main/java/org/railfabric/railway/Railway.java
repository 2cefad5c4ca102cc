package org.railfabric.railway;

import java.util.Set;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.AxleSections;
import org.railfabric.railway.cbtc.Cbtc;
import org.railfabric.railway.control.ControlTable;
import org.railfabric.railway.crossing.Crossings;
import org.railfabric.railway.operation.Operation;
import org.railfabric.railway.system.SignallingSystem;
import org.railfabric.railway.timetable.Timetable;

/**
 * Everything about a railway that is fixed for a run, and that every controller is commissioned with.
 *
 * @param train what the wayside is designed for: as long and as fast as any of the fleet, and with the weakest brakes
 */
public record Railway(
        Atlas atlas,
        TrainType train,
        Signalling signalling,
        Timetable timetable,
        ControlTable controlTable,
        AxleSections sections,
        Operation operation,
        SignallingSystem system,
        Crossings crossings,
        Set<Defence> disabled) {
    public Railway(Atlas atlas, TrainType train, Signalling signalling, Timetable timetable) {
        this(
                atlas,
                train,
                signalling,
                timetable,
                ControlTable.of(atlas, train, signalling, timetable),
                new AxleSections(atlas, signalling.sectionM()),
                Operation.plain(train),
                new Cbtc(Set.of()),
                Crossings.NONE,
                Set.of());
    }

    public Railway workedAs(Operation how, Set<Defence> switchedOff) {
        return new Railway(
                atlas, train, signalling, timetable, controlTable, sections, how, system, crossings, switchedOff);
    }

    public Railway with(Crossings roads) {
        return new Railway(
                atlas, train, signalling, timetable, controlTable, sections, operation, system, roads, disabled);
    }

    public Railway signalledBy(SignallingSystem chosen) {
        AxleSections counters = new AxleSections(atlas, signalling.sectionM(), chosen::countersOn);
        return new Railway(
                atlas, train, signalling, timetable, controlTable, counters, operation, chosen, crossings, disabled);
    }

    /** Whether a train is protected by fixed blocks wherever it goes. */
    public boolean isAlwaysBlockWorked(int address) {
        return system.movingBlock() == SignallingSystem.Extent.NOWHERE
                || !operation.fleet().stockOf(address).equipped();
    }

    public boolean has(Defence defence) {
        return !disabled.contains(defence);
    }
}
