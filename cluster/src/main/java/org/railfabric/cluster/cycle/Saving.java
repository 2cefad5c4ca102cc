package org.railfabric.cluster.cycle;

import java.util.ArrayList;
import java.util.List;
import org.railfabric.cluster.Timer;
import org.railfabric.cluster.wire.Note;
import org.railfabric.cluster.wire.Snapshot;
import org.railfabric.railway.journal.Totals;
import org.railfabric.scenario.Roster;

/**
 * This node's part of one checkpoint. Troupes share nothing, so each may be saved after another cycle; a paced run so
 * spreads the work over many, and none of them is late for it.
 */
final class Saving {
    private final Stage stage;
    private final Roster roster;
    private final long beganUs;
    private final List<Snapshot> snapshots = new ArrayList<>();
    private final Totals retired = new Totals();
    private int troupesSaved;
    private long throughUs;
    private long spentNs;

    Saving(Stage stage, Roster roster, long nowUs) {
        this.stage = stage;
        this.roster = roster;
        this.beganUs = nowUs;
        this.throughUs = nowUs;
    }

    /** Saves so many more troupes, or all that are left. */
    void save(int count, long nowUs) {
        Timer timer = new Timer();
        int end = troupesSaved + Math.min(count, stage.troupes().size() - troupesSaved);
        stage.forEach(
                stage.troupes().subList(troupesSaved, end),
                (hand, troupe) -> add(troupe, hand.save(troupe, nowUs), nowUs));
        troupesSaved = end;
        throughUs = nowUs;
        spentNs += timer.elapsedNs();
    }

    private synchronized void add(Troupe troupe, List<Snapshot> saved, long nowUs) {
        snapshots.addAll(saved);
        retired.addAll(troupe.retired());
        troupe.absent()
                .filter(address -> hasStartedBy(nowUs, address) && !hasStartedBy(beganUs, address))
                .forEach(address -> snapshots.add(Snapshot.ofRetired(address, nowUs)));
    }

    private boolean hasStartedBy(long timeUs, int address) {
        return Entrances.hasStartedBy(timeUs, roster.get(address));
    }

    boolean isComplete() {
        return troupesSaved == stage.troupes().size();
    }

    long spentNs() {
        return spentNs;
    }

    synchronized Note.Saved toNote(int epoch) {
        return new Note.Saved(epoch, beganUs, throughUs, snapshots, retired);
    }
}
