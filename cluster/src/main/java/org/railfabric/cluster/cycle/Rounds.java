package org.railfabric.cluster.cycle;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.railfabric.actors.Cast;
import org.railfabric.actors.Phase;
import org.railfabric.actors.Turn;
import org.railfabric.cluster.Timer;
import org.railfabric.cluster.fabric.Fabric;
import org.railfabric.cluster.wire.Note;
import org.railfabric.railway.Time;

/**
 * The course of one epoch on one node: cycle after cycle, a checkpoint when the lead signals one, and the end. Each
 * method gives out some turns and returns; the next is called when they have all been taken.
 */
final class Rounds {
    private enum Round {
        CONTROL,
        RELAY,
        SAVE,
        FINISH
    }

    private static final int CHECKPOINT = 1;
    private static final int HALT = 2;

    /** Checkpoints come less often than asked if they would otherwise take more than one part in this many. */
    private static final int CHECKPOINT_SHARE = 20;

    private final Assignment assignment;
    private final Cast cast;
    private final Stage stage;
    private final Entrances entrances;
    private final Fabric fabric;
    private final Reporter reporter;
    private final Pacer pacer;
    private final IntConsumer expectTurns;
    private final Timer sinceCycleBegan = new Timer();
    private final Timer sinceCheckpoint = new Timer();
    private Duration checkpointEvery;
    private Round round = Round.CONTROL;
    private long nowUs;
    private boolean started;
    private boolean halted;

    /** @param expectTurns told how many turns are about to be given out */
    Rounds(Assignment assignment, Cast cast, Stage stage, Entrances entrances, Fabric fabric, IntConsumer expectTurns) {
        this.assignment = assignment;
        this.cast = cast;
        this.stage = stage;
        this.entrances = entrances;
        this.fabric = fabric;
        this.expectTurns = expectTurns;
        this.reporter = new Reporter(assignment, fabric);
        this.pacer = new Pacer(assignment);
        this.checkpointEvery = Duration.ofMillis(assignment.epoch.options().checkpointEveryMs());
        this.nowUs = assignment.epoch.startUs();
    }

    /** Does nothing while an entity that starts in this cycle has no actor yet. */
    void beginCycle() {
        if (!entrances.areReadyFor(nowUs)) {
            return;
        }
        if (!started) {
            // No clock starts until the slowest node is ready.
            fabric.endPhase(0);
            started = true;
            pacer.paces(nowUs);
            sinceCycleBegan.restart();
            sinceCheckpoint.restart();
        }
        give(Round.CONTROL, stage.pickDue(Phase.CONTROL, nowUs), turn -> turn.toStep(nowUs));
    }

    /** Returns false once the epoch has reached the end of the run. */
    boolean turnsTaken() {
        if (round != Round.SAVE) {
            stage.collect(fabric, reporter.observations());
        }
        switch (round) {
            case CONTROL -> {
                fabric.endPhase(0);
                give(Round.RELAY, stage.pickDue(Phase.RELAY, nowUs), turn -> turn.toStep(nowUs));
            }
            case RELAY -> endCycle(fabric.endPhase(signals()));
            case SAVE -> endCheckpoint();
            case FINISH -> {
                reporter.report(nowUs);
                assignment.desk.send(new Note.Finished(assignment.epoch.number(), nowUs, stage.retired()));
                fabric.linger();
                return false;
            }
        }
        return true;
    }

    /** They ride on the lead's mark, so every node acts on them after the same cycle. */
    private int signals() {
        long nextUs = nowUs + Time.CYCLE_US;
        if (!assignment.isLead()
                || nextUs < assignment.epoch.replayToUs()
                || nextUs >= cast.scenario().durationUs()) {
            return 0;
        }
        if (assignment.halting) {
            return CHECKPOINT | HALT;
        }
        return sinceCheckpoint.hasRun(checkpointEvery) ? CHECKPOINT : 0;
    }

    private void endCycle(int signals) {
        pacer.ended(nowUs, reporter.effort());
        if (assignment.isLead()) {
            reporter.effort().addStall(sinceCycleBegan.elapsedNs());
            sinceCycleBegan.restart();
        }
        nowUs += Time.CYCLE_US;
        assignment.nowUs = nowUs;
        assignment.entities = stage.entities();
        halted = (signals & HALT) != 0;
        if ((signals & CHECKPOINT) == 0) {
            reporter.reportIfDue(nowUs);
            goOn();
        } else {
            reporter.report(nowUs);
            sinceCheckpoint.restart();
            give(Round.SAVE, stage.pickAll(), turn -> turn.toSave(cast.codec()));
        }
    }

    private void endCheckpoint() {
        assignment.desk.send(new Note.Saved(assignment.epoch.number(), nowUs, stage.snapshots(), stage.retired()));
        // The first is slow while the code is cold, which says little about the next; so the wait grows by steps.
        long affordableNs = Math.min(CHECKPOINT_SHARE * sinceCheckpoint.elapsedNs(), 2 * checkpointEvery.toNanos());
        checkpointEvery = Duration.ofNanos(Math.max(
                TimeUnit.MILLISECONDS.toNanos(assignment.epoch.options().checkpointEveryMs()), affordableNs));
        sinceCheckpoint.restart();
        goOn();
    }

    private void goOn() {
        if (pacer.paces(nowUs) && pacer.dueNs(nowUs) - System.nanoTime() > 0) {
            fabric.idleUntil(pacer.dueNs(nowUs), () -> assignment.halting);
            sinceCycleBegan.restart();
        }
        if (halted || nowUs >= cast.scenario().durationUs()) {
            give(Round.FINISH, stage.pickAll(), turn -> turn.toFinish(nowUs));
        } else {
            beginCycle();
        }
    }

    private void give(Round next, int turns, Consumer<Turn> purpose) {
        round = next;
        expectTurns.accept(turns);
        stage.play(purpose);
    }
}
