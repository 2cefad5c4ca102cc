package org.railfabric.cluster.cycle;

import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.railfabric.actors.Cast;
import org.railfabric.cluster.PlatformFailure;
import org.railfabric.cluster.fabric.EpochLost;
import org.railfabric.cluster.fabric.Fabric;
import org.railfabric.cluster.wire.Effort;
import org.railfabric.cluster.wire.Note;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.Totals;

/** The troupes on this node, and the hands that play them. */
final class Stage implements AutoCloseable {
    private final Assignment assignment;
    private final Cast cast;
    private final Crew crew;
    private final Seating seating;
    private final List<Troupe> troupes;
    private final Fabric fabric;
    private final Queue<Fabric> fabrics = new ConcurrentLinkedDeque<>();
    private final Deque<Hand> idleHands = new ConcurrentLinkedDeque<>();

    /** @param nodeOf the index of each entity's node, by address */
    Stage(Assignment assignment, Cast cast, Crew crew, int[] nodeOf) {
        this.assignment = assignment;
        this.cast = cast;
        this.crew = crew;
        this.seating = new Seating(cast.scenario(), nodeOf, assignment.self);
        Belongings toPrefetch = outgrowsTheCache() ? new Belongings(cast.scenario()) : null;
        this.troupes = seating.blocks().stream()
                .map(block -> new Troupe(block, toPrefetch))
                .toList();
        this.fabric = new Fabric(
                assignment.epoch,
                assignment.self,
                nodeOf,
                assignment.secret,
                assignment::requireWanted,
                assignment.spares);
        fabrics.add(fabric);
        if (seating.isInStep() || assignment.epoch.nodes().size() == 1) {
            idleHands.add(handOn(fabric));
        }
    }

    /** Whether each cycle visits so many entities that the first are out of the cache before the next. */
    private boolean outgrowsTheCache() {
        IntStream sizes = seating.blocks().stream().mapToInt(Seating.Block::standing);
        return (assignment.epoch.options().isPaced() ? sizes.sum() : sizes.max().orElse(0))
                >= Prefetcher.WORTHWHILE_ENTITIES;
    }

    private Hand handOn(Fabric carrier) {
        return new Hand(carrier, crew, () -> new Prompter(assignment, cast));
    }

    /** The one that leads to the other nodes. */
    Fabric fabric() {
        return fabric;
    }

    List<Troupe> troupes() {
        return troupes;
    }

    boolean isInStep() {
        return seating.isInStep();
    }

    void expect(Troupe.Entrant entrant) {
        troupes.get(seating.blockOf(entrant.member().address())).expect(entrant);
    }

    /**
     * Plays the cycles before {@code toUs}; only one, if the troupes are in step. Otherwise each plays them all at a
     * stretch, while its entities are in the processor's cache. Returns the signals of all nodes.
     */
    int play(long fromUs, long toUs, int signals) {
        if (seating.isInStep()) {
            return idleHands.element().playCycle(troupes.get(0), fromUs, signals);
        }
        // The failure that is told of must not depend on the length of the stretch.
        ConcurrentSkipListMap<Long, RuntimeException> failures = new ConcurrentSkipListMap<>();
        crew.share(troupes.size(), index -> {
            Hand hand = borrowHand();
            long nowUs = fromUs;
            try {
                for (; nowUs < toUs; nowUs += Time.CYCLE_US) {
                    assignment.requireWanted();
                    hand.playCycle(troupes.get(index), nowUs, 0);
                }
                idleHands.push(hand);
            } catch (RuntimeException e) {
                failures.put(nowUs / Time.CYCLE_US * troupes.size() + index, e);
                idleHands.push(handOn(hand.fabric));
            }
        });
        if (!failures.isEmpty()) {
            assignment.nowUs = failures.firstKey() / troupes.size() * Time.CYCLE_US;
            throw failures.firstEntry().getValue();
        }
        return fabric.meet(signals);
    }

    /** Has the crew do something to each of some troupes. */
    void forEach(List<Troupe> some, BiConsumer<Hand, Troupe> action) {
        crew.share(some.size(), index -> {
            Hand hand = borrowHand();
            action.accept(hand, some.get(index));
            idleHands.push(hand);
        });
    }

    private Hand borrowHand() {
        Hand idle = idleHands.poll();
        return idle == null ? newHand() : idle;
    }

    /** One at a time, so that each sees what room the others have left. A lack of it is this node's alone. */
    private synchronized Hand newHand() {
        try {
            Fabric own = Fabric.alone(assignment::requireWanted, assignment.spares);
            fabrics.add(own);
            return handOn(own);
        } catch (PlatformFailure e) {
            throw new EpochLost(
                    String.valueOf(e.getMessage()),
                    assignment.epoch.nodes().get(assignment.self).name());
        }
    }

    /** Moves on what has been noted since this was last called. */
    void handOver(List<Note.Ranked> observations) {
        for (Troupe troupe : troupes) {
            if (!troupe.observations.isEmpty()) {
                observations.addAll(troupe.observations);
                troupe.observations.clear();
            }
        }
    }

    void countBytes(Effort effort) {
        fabrics.forEach(each -> each.countBytes(effort));
    }

    int entities() {
        int entities = 0;
        for (Troupe troupe : troupes) {
            entities += troupe.entities();
        }
        return entities;
    }

    /** Ends every entity's run, and returns the totals of all that have played here in this epoch. */
    Totals finish(long endUs) {
        forEach(troupes, (hand, troupe) -> hand.finish(troupe, endUs));
        Totals totals = new Totals();
        troupes.forEach(troupe -> totals.addAll(troupe.retired()));
        return totals;
    }

    /** After the last cycle, and the last word to the submitting command. */
    void linger() {
        fabrics.forEach(Fabric::linger);
    }

    @Override
    public void close() {

        fabrics.forEach(Fabric::close);
    }
}
