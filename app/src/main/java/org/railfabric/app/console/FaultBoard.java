package org.railfabric.app.console;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.railfabric.app.format.Tree;
import org.railfabric.app.web.Marks;
import org.railfabric.railway.Time;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.fault.Fault;
import org.railfabric.scenario.result.Summary;

/** Says of a fault what a page needs to show it: the equipment that it stops, and the track that it lies on. */
final class FaultBoard {
    private final Scenario scenario;

    /** By index, as an amendment may move a fault's end but never its target. */
    private final Map<Integer, Tree> marks = new ConcurrentHashMap<>();

    FaultBoard(Scenario scenario) {
        this.scenario = scenario;
    }

    Tree describe(Fault fault, long nowUs) {
        Tree tree = new Tree()
                .with("index", fault.index())
                .with("type", fault.type())
                .with("target", fault.target().name())
                .with("words", fault.describe())
                .with("start_s", Summary.seconds(fault.startUs()))
                .with("end_s", fault.endUs() == Time.NEVER ? null : Summary.seconds(fault.endUs()))
                .with("active", fault.isActive(nowUs));
        if (fault.isActive(nowUs) && fault.index() < scenario.faults().size()) {
            tree.with("marks", marks.computeIfAbsent(fault.index(), index -> Marks.of(fault, scenario)));
        }
        return tree;
    }
}
