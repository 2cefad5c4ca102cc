package org.railfabric.cluster.cycle;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.apache.pekko.actor.typed.ActorRef;
import org.jspecify.annotations.Nullable;
import org.railfabric.actors.EntityActor;
import org.railfabric.actors.Phase;
import org.railfabric.actors.frame.Mailroom;
import org.railfabric.cluster.wire.Note;
import org.railfabric.cluster.wire.Snapshot;
import org.railfabric.railway.journal.Totals;
import org.railfabric.scenario.Roster;

/**
 * Entities of one node that play in step: where their actors are, what waits for them, and when each is next due. It is
 * for one thread at a time, except that several may give turns to different seats.
 */
final class Troupe {
    /** An entity whose actor has been found, and that joins in at a given time. */
    record Entrant(
            Roster.Member member,
            ActorRef<EntityActor.Command> actor,
            long fromUs,
            @Nullable Snapshot saved) {}

    final Mailroom mailroom;
    final List<Note.Ranked> observations = new ArrayList<>();
    private final Seating.Block seats;
    private final @Nullable ActorRef<EntityActor.Command>[] actors;
    private final long[] wakeUs;
    private final @Nullable Totals[] finalTotals;
    private final BitSet present = new BitSet();
    private final Queue<Entrant> entrants = new PriorityQueue<>(Comparator.comparingLong(Entrant::fromUs));
    private final Totals retired = new Totals();
    private final @Nullable Prefetcher prefetcher;
    private final int[] picked;
    private int pickedCount;

    @SuppressWarnings({"unchecked", "rawtypes"})
    Troupe(Seating.Block seats, @Nullable Belongings toPrefetch) {
        this.prefetcher = toPrefetch == null ? null : new Prefetcher(toPrefetch, seats.size());
        this.seats = seats;
        this.mailroom = seats.newMailroom();
        this.actors = new ActorRef[seats.size()];
        this.wakeUs = new long[seats.size()];
        this.finalTotals = new Totals[seats.size()];
        this.picked = new int[seats.size()];
    }

    void expect(Entrant entrant) {
        entrants.add(entrant);
    }

    /** Among other things, gives their entities to the actors whose time has come. */
    void beginCycle(long nowUs, Prompter prompter) {
        while (!entrants.isEmpty() && entrants.element().fromUs() <= nowUs) {
            Entrant entrant = entrants.remove();
            Snapshot saved = entrant.saved();
            int seat = seats.seatOf(entrant.member().address());
            actors[seat] = entrant.actor();
            present.set(seat);
            prompter.turn.toBegin(entrant.member(), saved == null ? null : saved.state());
            give(seat, prompter);
            if (saved != null) {
                mailroom.add(saved.inbox(), 0, saved.inbox().length);
                wakeUs[seat] = Math.min(saved.wakeUs(), prompter.turn.wakeUs());
            }
            if (prefetcher != null) {
                prefetcher.list(seat, entrant.actor());
            }
        }
        if (prefetcher != null) {
            prefetcher.renewSome(actors);
        }
    }

    /** Picks those who have a frame or work in this phase. An idle actor gets no message. */
    void pickDue(Phase phase, long nowUs) {
        int end = seats.endOf(phase);
        mailroom.sortOut(seats.startOf(phase), end, nowUs);
        pickedCount = 0;
        for (int seat = present.nextSetBit(seats.startOf(phase));
                seat >= 0 && seat < end;
                seat = present.nextSetBit(seat + 1)) {
            if (wakeUs[seat] <= nowUs || mailroom.hasFramesFor(seat)) {
                picked[pickedCount++] = seat;
            }
        }
    }

    void pickAll() {
        pickedCount = 0;
        present.stream().forEach(seat -> picked[pickedCount++] = seat);
    }

    int pickedCount() {
        return pickedCount;
    }

    int pickedSeat(int index) {
        return picked[index];
    }

    void step(int seat, Prompter prompter, long nowUs) {
        if (prefetcher != null) {
            prefetcher.fetch(seat);
        }
        prompter.turn.toStep(nowUs).inbox().fill(mailroom, seat);
        give(seat, prompter);
        wakeUs[seat] = prompter.turn.wakeUs();
    }

    void review(int seat, Prompter prompter) {
        prompter.turn.toReview();
        give(seat, prompter);
        wakeUs[seat] = Math.min(wakeUs[seat], prompter.turn.wakeUs());
    }

    void finish(int seat, Prompter prompter, long endUs) {
        prompter.turn.toFinish(endUs);
        give(seat, prompter);
    }

    Snapshot save(int seat, Prompter prompter, long nowUs, byte[] inbox) {
        prompter.turn.toSave();
        give(seat, prompter);
        return new Snapshot(seats.addressOf(seat), nowUs, prompter.turn.saved(), inbox, wakeUs[seat]);
    }

    private void give(int seat, Prompter prompter) {
        prompter.give(requireNonNull(actors[seat]), seats.addressOf(seat));
        if (prompter.turn.totals() != null) {
            finalTotals[seat] = prompter.turn.totals();
        }
    }

    /** Lets go of those picked that have had their last turn. */
    void seeOffRetired() {
        for (int i = 0; i < pickedCount; i++) {
            int seat = picked[i];
            Totals totals = finalTotals[seat];
            if (totals != null) {
                retired.addAll(totals);
                finalTotals[seat] = null;
                actors[seat] = null;
                present.clear(seat);
            }
        }
    }

    /** Of the entities that have retired in this epoch. */
    Totals retired() {
        return retired;
    }

    /** The addresses of all that are not playing: they have retired, or are still to come. */
    IntStream absent() {
        return IntStream.range(0, seats.size())
                .filter(seat -> !present.get(seat))
                .map(seats::addressOf);
    }

    int entities() {
        return present.cardinality();
    }
}
