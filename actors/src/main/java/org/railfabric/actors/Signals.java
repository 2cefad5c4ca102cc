package org.railfabric.actors;

import java.util.List;
import java.util.stream.Collectors;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.system.Wayside;
import org.railfabric.railway.truth.Truth;
import org.railfabric.scenario.fault.Fault;
import org.railfabric.scenario.fault.MainLineFaults;

/** One zone's signals and lineside units, with the faults that can hit them. */
final class Signals implements Wayside.Failures {
    private final Wayside wayside;
    private final Desk desk;
    private final Mimic mimic;
    private List<Fault> faults = List.of();

    Signals(Desk desk, Wayside wayside) {
        this.desk = desk;
        this.wayside = wayside;
        this.mimic = new Mimic(desk);
        reviewFaults();
    }

    void reviewFaults() {
        faults = desk.faults(MainLineFaults.DeadLinesideUnit.class, target -> target.hitsZone(desk.address));
    }

    void answer(int train, Truth.SignalApproach approach) {
        desk.tell(train, wayside.answer(approach, this, desk.nowUs));
    }

    @Override
    public boolean at(Edge edge, double offsetM) {
        boolean failed = false;
        for (Fault fault : faults) {
            if (fault.isActive(desk.nowUs) && fault.target().overlaps(edge, offsetM, offsetM)) {
                desk.totals.feel(fault.index());
                failed = true;
            }
        }
        return failed;
    }

    void show() {
        mimic.show(() -> wayside.cleared(desk.nowUs).stream()
                .collect(Collectors.toMap(name -> name, name -> "proceed", (one, same) -> one)));
    }
}
