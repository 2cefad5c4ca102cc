package org.railfabric.cluster.cycle;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.railfabric.cluster.Timer;
import org.railfabric.scenario.Roster;

/** Takes this node's checkpoints, and on the lead says when the next is due. */
final class Checkpointer {
    /** Checkpoints come less often than asked if they would otherwise take more than one part in this many. */
    private static final int SHARE = 30;

    /** What each thread saves between two cycles in real time, in whole troupes; less at a higher speed. */
    private static final int ENTITIES_AT_A_TIME = 500;

    private final Assignment assignment;
    private final Stage stage;
    private final Roster roster;
    private final Crew crew;
    private final Reporter reporter;
    private final long askedNs;
    private final Timer sinceLast = new Timer();
    private long everyNs;
    private @Nullable Saving saving;

    Checkpointer(Assignment assignment, Stage stage, Roster roster, Crew crew, Reporter reporter) {
        this.assignment = assignment;
        this.stage = stage;
        this.roster = roster;
        this.crew = crew;
        this.reporter = reporter;
        this.askedNs = TimeUnit.MILLISECONDS.toNanos(assignment.epoch.options().checkpointEveryMs());
        this.everyNs = askedNs;
    }

    void startClock() {
        sinceLast.restart();
    }

    boolean isDue() {
        return saving == null && sinceLast.elapsedNs() >= everyNs;
    }

    void begin(long nowUs) {
        saveAll(nowUs);
        saving = new Saving(stage, roster, nowUs);
    }

    /** Completes the checkpoint that is under way, if there is one. */
    void saveAll(long nowUs) {
        save(Integer.MAX_VALUE, nowUs);
    }

    /** Takes it a little further. */
    void saveSome(long nowUs) {
        if (saving != null) {
            double entities = ENTITIES_AT_A_TIME / assignment.epoch.options().speed();
            double troupes = entities * stage.troupes().size() / Math.max(1, stage.entities());
            save((int) (Math.max(1, Math.floor(troupes)) * (crew.idle() + 1)), nowUs);
        }
    }

    private void save(int troupes, long nowUs) {
        Saving underWay = saving;
        if (underWay == null) {
            return;
        }
        underWay.save(troupes, nowUs);
        if (underWay.isComplete()) {
            saving = null;
            Timer sending = new Timer();
            reporter.report(nowUs);
            assignment.desk.send(underWay.toNote(assignment.epoch.number()));
            long spentNs = underWay.spentNs() + sending.elapsedNs();
            if (assignment.isLead()) {
                reporter.effort().addCheckpoint(spentNs);
            }
            // The first is slow while the code is cold, which says little about the next; so the wait grows by steps.
            everyNs = Math.max(askedNs, Math.min(SHARE * spentNs, 3 * everyNs));
            sinceLast.restart();
        }
    }
}
