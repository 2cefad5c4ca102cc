package org.railfabric.cluster;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import org.agrona.collections.IntArrayList;
import org.apache.pekko.actor.typed.ActorRef;
import org.jspecify.annotations.Nullable;
import org.railfabric.actors.EntityActor;
import org.railfabric.actors.Phase;
import org.railfabric.actors.Turn;
import org.railfabric.actors.frame.Frame;
import org.railfabric.actors.frame.Inbox;
import org.railfabric.railway.journal.Totals;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.result.Recording;

/** The entities on this node: where their actors are, what waits for them, and when each is next due. */
final class Stage implements Inbox.Reader {
    private record Player(ActorRef<EntityActor.Command> actor, Turn turn) {}

    private final @Nullable Player[] players;
    private final long[] dueUs;
    private final Map<Phase, IntArrayList> addressesByPhase = new EnumMap<>(Phase.class);
    private final IntArrayList playing = new IntArrayList();
    private final Totals totals = new Totals();
    private int everEntered;

    Stage(int addresses) {
        this.players = new Player[addresses];
        this.dueUs = new long[addresses];
    }

    void enter(Roster.Member member, ActorRef<EntityActor.Command> actor, Turn turn) {
        players[member.address()] = new Player(actor, turn);
        IntArrayList addresses = addresses(Phase.of(member));
        int slot = addresses.size();
        while (slot > 0 && addresses.getInt(slot - 1) > member.address()) {
            slot--;
        }
        addresses.addInt(slot, member.address());
        everEntered++;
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

    void step(long nowUs) {
        for (int i = 0; i < playing.size(); i++) {
            Player player = playerAt(i);
            player.actor().tell(player.turn().toStep(nowUs));
        }
    }

    void finish(long endUs) {
        for (int i = 0; i < playing.size(); i++) {
            Player player = playerAt(i);
            player.actor().tell(player.turn().toFinish(endUs));
        }
    }

    /** Takes the results of those picked in order of address, which no thread or node can change. */
    void collect(Fabric fabric, Recording recording) {
        boolean retired = false;
        for (int i = 0; i < playing.size(); i++) {
            int address = playing.getInt(i);
            Turn turn = playerAt(i).turn();
            Turn.Result result = turn.result();
            dueUs[address] = Math.min(result.wakeUs(), turn.inbox().earliestUs());
            fabric.send(result.outbox());
            for (int note = 0; note < result.observations().size(); note++) {
                recording.add(result.observations().get(note));
            }
            if (result.totals() != null) {
                totals.addAll(result.totals());
                players[address] = null;
                retired = true;
            }
        }
        if (retired) {
            addressesByPhase.values().forEach(addresses -> addresses.removeIfInt(address -> players[address] == null));
        }
    }

    void dismissAll() {
        for (Player player : players) {
            if (player != null) {
                player.actor().tell(new EntityActor.Dismiss());
            }
        }
    }

    /** Of the entities that have retired. */
    Totals totals() {
        return totals;
    }

    int everEntered() {
        return everEntered;
    }

    private Player playerAt(int index) {
        return requireNonNull(players[playing.getInt(index)]);
    }

    private IntArrayList addresses(Phase phase) {
        return addressesByPhase.computeIfAbsent(phase, unused -> new IntArrayList());
    }
}
