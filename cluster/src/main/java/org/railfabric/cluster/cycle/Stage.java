package org.railfabric.cluster.cycle;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.agrona.collections.IntArrayList;
import org.apache.pekko.actor.typed.ActorRef;
import org.jspecify.annotations.Nullable;
import org.railfabric.actors.EntityActor;
import org.railfabric.actors.Phase;
import org.railfabric.actors.Turn;
import org.railfabric.actors.frame.Frame;
import org.railfabric.actors.frame.Inbox;
import org.railfabric.cluster.fabric.Fabric;
import org.railfabric.cluster.wire.Note;
import org.railfabric.cluster.wire.Snapshot;
import org.railfabric.railway.journal.Totals;
import org.railfabric.scenario.Roster;

/** The entities on this node: where their actors are, what waits for them, and when each is next due. */
final class Stage implements Inbox.Reader {
    private record Player(ActorRef<EntityActor.Command> actor, Turn turn, Phase phase) {}

    private final @Nullable Player[] players;
    private final long[] dueUs;
    private final int[] nodeOf;
    private final Map<Phase, IntArrayList> addressesByPhase = new EnumMap<>(Phase.class);
    private final IntArrayList playing = new IntArrayList();
    private final Totals retired = new Totals();

    /** @param nodeOf the index of each entity's node, by address */
    Stage(int[] nodeOf) {
        this.nodeOf = nodeOf;
        this.players = new Player[nodeOf.length];
        this.dueUs = new long[nodeOf.length];
    }

    void enter(Roster.Member member, ActorRef<EntityActor.Command> actor, Turn turn, @Nullable Snapshot from) {
        players[member.address()] = new Player(actor, turn, Phase.of(member));
        if (from != null) {
            turn.inbox().restore(from.inbox());
            dueUs[member.address()] = from.dueUs();
        }
        IntArrayList addresses = addresses(Phase.of(member));
        int slot = addresses.size();
        while (slot > 0 && addresses.getInt(slot - 1) > member.address()) {
            slot--;
        }
        addresses.addInt(slot, member.address());
    }

    /** A frame for a train that has retired has nobody to go to. */
    @Override
    public void read(Frame frame) {
        int address = frame.destination();
        Player player = players[address];
        if (player != null) {
            player.turn().inbox().add(frame);
            dueUs[address] = Math.min(dueUs[address], frame.arrivalUs());
        }
    }

    /** Picks those who have a frame or work in this phase, and returns how many. An idle actor gets no message. */
    int pickDue(Phase phase, long nowUs) {
        playing.clear();
        IntArrayList addresses = addresses(phase);
        for (int i = 0; i < addresses.size(); i++) {
            if (dueUs[addresses.getInt(i)] <= nowUs) {
                playing.addInt(addresses.getInt(i));
            }
        }
        return playing.size();
    }

    int pickAll() {
        playing.clear();
        addressesByPhase.values().forEach(playing::addAll);
        return playing.size();
    }

    /** Sends each of those picked its turn, once that has been told what it is for. */
    void play(Consumer<Turn> purpose) {
        for (int i = 0; i < playing.size(); i++) {
            Player player = playerAt(i);
            purpose.accept(player.turn());
            player.actor().tell(player.turn());
        }
    }

    /** Takes the results of those picked. An observation's rank is its entity's phase and address, on any node. */
    void collect(Fabric fabric, List<Note.Ranked> observations) {
        boolean anyRetired = false;
        for (int i = 0; i < playing.size(); i++) {
            int address = playing.getInt(i);
            Player player = playerAt(i);
            Turn.Result result = player.turn().result();
            dueUs[address] = Math.min(result.wakeUs(), player.turn().inbox().earliestUs());
            fabric.send(result.outbox(), nodeOf);
            for (int note = 0; note < result.observations().size(); note++) {
                observations.add(new Note.Ranked(
                        player.phase().ordinal() * players.length + address,
                        result.observations().get(note)));
            }
            if (result.totals() != null) {
                retired.addAll(result.totals());
                players[address] = null;
                anyRetired = true;
            }
        }
        if (anyRetired) {
            addressesByPhase.values().forEach(addresses -> addresses.removeIfInt(address -> players[address] == null));
        }
    }

    /** Takes what those picked have saved. */
    List<Snapshot> snapshots() {
        List<Snapshot> snapshots = new ArrayList<>();
        for (int i = 0; i < playing.size(); i++) {
            int address = playing.getInt(i);
            Turn turn = playerAt(i).turn();
            snapshots.add(new Snapshot(address, turn.takeSaved(), turn.inbox().save(), dueUs[address]));
        }
        return snapshots;
    }

    void dismissAll() {
        for (Player player : players) {
            if (player != null) {
                player.actor().tell(new EntityActor.Dismiss());
            }
        }
    }

    /** A copy, for another thread to read, of the totals of the entities that have retired in this epoch. */
    Totals retired() {
        Totals copy = new Totals();
        copy.addAll(retired);
        return copy;
    }

    int entities() {
        return addressesByPhase.values().stream().mapToInt(IntArrayList::size).sum();
    }

    private Player playerAt(int index) {
        return requireNonNull(players[playing.getInt(index)]);
    }

    private IntArrayList addresses(Phase phase) {
        return addressesByPhase.computeIfAbsent(phase, unused -> new IntArrayList());
    }
}
