package org.railfabric.cluster.cycle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.railfabric.actors.Phase;
import org.railfabric.actors.frame.Outbox;
import org.railfabric.cluster.fabric.Fabric;
import org.railfabric.cluster.wire.Note;
import org.railfabric.cluster.wire.Snapshot;

/** What a thread needs to take a troupe through its cycles: a fabric for the frames, and prompters for the turns. */
final class Hand {
    /** Fewer turns than this are over before another thread has woken. */
    private static final int TURNS_PER_SLICE = 100;

    /** Turns differ in length, so more slices than threads even them out. */
    private static final int SLICES_PER_THREAD = 4;

    private interface Cue {
        void give(int index, Prompter prompter);
    }

    final Fabric fabric;
    private final Crew crew;
    private final Supplier<Prompter> newPrompter;
    private final List<Prompter> prompters = new ArrayList<>();
    private final List<Outbox> outboxes = new ArrayList<>();

    Hand(Fabric fabric, Crew crew, Supplier<Prompter> newPrompter) {
        this.fabric = fabric;
        this.crew = crew;
        this.newPrompter = newPrompter;
        addPrompter();
    }

    private void addPrompter() {
        Prompter prompter = newPrompter.get();
        prompters.add(prompter);
        outboxes.add(prompter.turn.outbox());
    }

    /** Returns the signals of all nodes on the fabric. */
    int playCycle(Troupe troupe, long nowUs, int signals) {
        troupe.beginCycle(nowUs, prompters.get(0));
        playPhase(troupe, Phase.CONTROL, nowUs, 0);
        return playPhase(troupe, Phase.RELAY, nowUs, signals);
    }

    private int playPhase(Troupe troupe, Phase phase, long nowUs, int signals) {
        troupe.pickDue(phase, nowUs);
        giveTurns(troupe, (index, prompter) -> troupe.step(troupe.pickedSeat(index), prompter, nowUs));
        troupe.mailroom.clearOut();
        return fabric.exchange(outboxes, troupe.mailroom::add, signals);
    }

    List<Snapshot> save(Troupe troupe, long nowUs) {
        byte[][] inboxes = troupe.mailroom.save();
        troupe.pickAll();
        Snapshot[] snapshots = new Snapshot[troupe.pickedCount()];
        giveTurns(troupe, (index, prompter) -> {
            int seat = troupe.pickedSeat(index);
            snapshots[index] = troupe.save(seat, prompter, nowUs, inboxes[seat]);
        });
        return List.of(snapshots);
    }

    void reviewFaults(Troupe troupe) {
        troupe.pickAll();
        giveTurns(troupe, (index, prompter) -> troupe.review(troupe.pickedSeat(index), prompter));
    }

    void finish(Troupe troupe, long endUs) {
        troupe.pickAll();
        giveTurns(troupe, (index, prompter) -> troupe.finish(troupe.pickedSeat(index), prompter, endUs));
    }

    /** Each slice has a prompter of its own, so the frames leave in one order whichever thread takes it. */
    private void giveTurns(Troupe troupe, Cue cue) {
        int turns = troupe.pickedCount();
        int idle = turns < 2 * TURNS_PER_SLICE ? 0 : crew.idle();
        int slices = idle == 0 ? 1 : Math.min(turns / TURNS_PER_SLICE, SLICES_PER_THREAD * (idle + 1));
        while (prompters.size() < slices) {
            addPrompter();
        }
        crew.share(slices, slice -> {
            Prompter prompter = prompters.get(slice);
            for (int index = turns * slice / slices, end = turns * (slice + 1) / slices; index < end; index++) {
                cue.give(index, prompter);
            }
        });
        for (int slice = 0; slice < slices; slice++) {
            List<Note.Ranked> noted = prompters.get(slice).observations;
            if (!noted.isEmpty()) {
                troupe.observations.addAll(noted);
                noted.clear();
            }
        }
        troupe.seeOffRetired();
    }
}
