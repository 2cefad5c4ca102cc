package org.railfabric.railway.monitor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.railfabric.railway.atlas.Leg;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Journal;

/** Reports a violation when it begins, and not again in each cycle that it lasts. */
final class Findings {
    static final int NOBODY = -1;

    private record Finding(Violation kind, int entity, int other) {}

    private final Journal journal;
    private Set<Finding> standing = new HashSet<>();
    private Set<Finding> found = new HashSet<>();

    Findings(Journal journal) {
        this.journal = journal;
    }

    /** A violation by a train, placed at its front. */
    void report(Violation kind, SeenTrain train, int other) {
        report(
                kind,
                train.address(),
                other,
                train.frontLeg(),
                train.body().frontM(),
                train.body().speedMs());
    }

    void report(Violation kind, int entity, int other, Leg leg, double atM, double speedMs) {
        Finding finding = new Finding(kind, entity, other);
        if (!found.add(finding) || standing.contains(finding)) {
            return;
        }
        List<Object> details = new ArrayList<>(List.of(
                "track",
                leg.edge().siting().track(),
                "position_m",
                leg.edge().namedPositionM(leg.offsetM(atM)),
                "speed_ms",
                speedMs,
                "zone",
                journal.nameOf(leg.edge().zone())));
        if (other != NOBODY) {
            details.addAll(List.of("other", journal.nameOf(other)));
        }
        journal.note(entity, EventType.VIOLATION, kind.label(), details.toArray());
    }

    void endCycle() {
        Set<Finding> spare = standing;
        standing = found;
        found = spare;
        found.clear();
    }
}
