package org.railfabric.railway;

import java.util.Set;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.AxleSections;
import org.railfabric.railway.control.ControlTable;
import org.railfabric.railway.timetable.Timetable;

/** Everything about a railway that is fixed for a run, and that every controller is commissioned with. */
public record Railway(
        Atlas atlas,
        TrainType train,
        Signalling signalling,
        Timetable timetable,
        ControlTable controlTable,
        AxleSections sections,
        Set<Defence> disabled) {
    public Railway(Atlas atlas, TrainType train, Signalling signalling, Timetable timetable) {
        this(
                atlas,
                train,
                signalling,
                timetable,
                ControlTable.of(atlas, train, signalling, timetable),
                new AxleSections(atlas, signalling.sectionM()),
                Set.of());
    }

    public Railway without(Set<Defence> defences) {
        return new Railway(atlas, train, signalling, timetable, controlTable, sections, defences);
    }

    public boolean has(Defence defence) {
        return !disabled.contains(defence);
    }
}
