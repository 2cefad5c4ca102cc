package org.railfabric.cluster.cycle;

import org.jspecify.annotations.Nullable;
import org.railfabric.actors.Cast;
import org.railfabric.cluster.Timer;
import org.railfabric.cluster.wire.Note;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.Totals;
import org.railfabric.scenario.Scenario;

/** The course of one epoch on one node: stretch after stretch of cycles, checkpoints as the lead signals, and the end. */
final class Rounds {
    /** What the cycle's actor should do next. */
    enum Next {
        PLAY_ON,
        AWAIT_ACTORS,
        STOP
    }

    // Signals ride on the lead's mark, so every node acts on them after the same cycle.
    private static final int CHECKPOINT = 1;
    private static final int HALT = 2;
    private static final int STRIDE_SHIFT = 2;

    /** Hundreds of trains may start in one cycle, and their actors take longer than that to find. */
    private static final long NOTICE_US = 3 * Time.SECOND_US;

    private final Assignment assignment;
    private final long durationUs;
    private final Stage stage;
    private final Entrances entrances;
    private final Reporter reporter;
    private final Checkpointer checkpointer;
    private final Pacer pacer;
    private final Stride stride;
    private final Timer sinceStretchBegan = new Timer();
    private final @Nullable IdleCollector collector;
    private final @Nullable Leash leash;
    private long nowUs;
    private boolean started;

    Rounds(Assignment assignment, Cast cast, Stage stage, Entrances entrances, Crew crew) {
        Scenario scenario = cast.scenario();
        this.assignment = assignment;
        this.durationUs = scenario.durationUs();
        this.stage = stage;
        this.entrances = entrances;
        this.reporter = new Reporter(assignment, stage);
        this.checkpointer = new Checkpointer(assignment, stage, scenario.roster(), crew, reporter);
        this.pacer = new Pacer(assignment);
        this.stride = new Stride(assignment.epoch.options().checkpointEveryMs());
        this.collector = assignment.epoch.options().isPaced() ? new IdleCollector() : null;
        this.leash = assignment.epoch.options().steered() ? new Leash(assignment, cast, stage, reporter) : null;
        this.nowUs = assignment.epoch.startUs();
    }

    /** Plays the next stretch, unless an entity that starts in it has no actor yet. */
    Next play() {
        long toUs = endOfStretchUs();
        if (!entrances.areReadyFor(toUs - Time.CYCLE_US)) {
            return Next.AWAIT_ACTORS;
        }
        if (!started) {
            start();
        }
        // Sharding starts the next actors meanwhile.
        entrances.callFor(2 * toUs - nowUs + NOTICE_US);
        if (leash != null) {
            leash.awaitLeave(nowUs);
            sinceStretchBegan.restart();
        }
        int signals = stage.play(nowUs, toUs, signalsAt(toUs));
        endStretch(toUs);
        stride.adopt(signals >> STRIDE_SHIFT);
        boolean halted = (signals & HALT) != 0;
        if ((signals & CHECKPOINT) != 0) {
            checkpointer.begin(nowUs);
        }
        if (halted || !pacer.isPaced(nowUs)) {
            checkpointer.saveAll(nowUs);
        } else if (nowUs < durationUs) {
            checkpointer.saveSome(nowUs);
        }
        reporter.reportIfDue(nowUs);
        awaitClock();
        return halted || nowUs >= durationUs ? finish() : Next.PLAY_ON;
    }

    private long endOfStretchUs() {
        if (stage.isInStep() || pacer.isPaced(nowUs)) {
            return nowUs + Time.CYCLE_US;
        }
        return Time.roundUp(Math.min(nowUs + stride.lengthUs(), Math.min(durationUs, pacer.fromUs())), Time.CYCLE_US);
    }

    /** No clock starts until the slowest node is ready. */
    private void start() {
        stage.fabric().meet(0);
        started = true;
        pacer.keepsTime(nowUs);
        sinceStretchBegan.restart();
        checkpointer.startClock();
    }

    private int signalsAt(long endUs) {
        if (!assignment.isLead()) {
            return 0;
        }
        // By then, even the island that the last checkpoint saved latest has joined in again.
        boolean mayCheckpoint = endUs > assignment.epoch.replayToUs() && endUs < durationUs;
        if (mayCheckpoint && assignment.halting) {
            return CHECKPOINT | HALT;
        }
        return (stride.propose() << STRIDE_SHIFT) | (mayCheckpoint && checkpointer.isDue() ? CHECKPOINT : 0);
    }

    private void endStretch(long toUs) {
        pacer.ended(nowUs, reporter.effort());
        if (assignment.isLead()) {
            long elapsedNs = sinceStretchBegan.elapsedNs();
            sinceStretchBegan.restart();
            reporter.effort().addStall(elapsedNs);
            stride.measure(toUs - nowUs, elapsedNs);
        }
        nowUs = toUs;
        assignment.nowUs = nowUs;
        assignment.entities = stage.entities();
    }

    private void awaitClock() {
        if (collector != null && pacer.isPaced(nowUs)) {
            collector.collectIfNear();
        }
        if (pacer.keepsTime(nowUs) && pacer.dueNs(nowUs) - System.nanoTime() > 0) {
            stage.fabric().idleUntil(pacer.dueNs(nowUs), () -> assignment.halting);
            sinceStretchBegan.restart();
        }
    }

    private Next finish() {
        Totals totals = stage.finish(nowUs);
        reporter.report(nowUs);
        assignment.desk.send(new Note.Finished(assignment.epoch.number(), nowUs, totals));
        stage.linger();
        return Next.STOP;
    }
}
