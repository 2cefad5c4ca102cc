package org.railfabric.railway;

import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.control.ControlTable;
import org.railfabric.railway.timetable.Timetable;

/** Everything about a railway that is fixed for a run, and that every controller is commissioned with. */
public record Railway(
        Atlas atlas, TrainType train, Signalling signalling, Timetable timetable, ControlTable controlTable) {
    public Railway(Atlas atlas, TrainType train, Signalling signalling, Timetable timetable) {
        this(atlas, train, signalling, timetable, ControlTable.of(atlas, train, signalling, timetable));
    }
}
