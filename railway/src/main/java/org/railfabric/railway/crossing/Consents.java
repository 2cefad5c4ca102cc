package org.railfabric.railway.crossing;

import java.util.stream.IntStream;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Message;

/** In a cluster or a chain, a crossing passes consent on only if it is ready and has that of the one beyond. */
final class Consents {
    private static final int NOBODY = -1;

    private final Comms comms;
    private final int address;

    /** Each holds the previous neighbour's, then the next one's. */
    private final int[] peers;

    private final boolean[] heard = new boolean[2];
    private final boolean[] passed = new boolean[2];

    Consents(Crossing crossing, Crossings crossings, Comms comms) {
        this.comms = comms;
        this.address = crossing.address();
        this.peers = IntStream.of(
                        crossing.neighbours().previous(), crossing.neighbours().next())
                .map(id -> id == Crossing.Neighbours.NONE
                        ? NOBODY
                        : crossings.all().get(id).address())
                .toArray();
    }

    void receive(int peer, Message.Consent consent) {
        heard[peer == peers[0] ? 0 : 1] = consent.given();
    }

    boolean hasFromBeyond(boolean ascending) {
        int side = ascending ? 1 : 0;
        return peers[side] == NOBODY || (heard[side] && !comms.isSilent(peers[side]));
    }

    /** On a change, and when it is due {@code again}. */
    void pass(boolean ready, boolean again) {
        for (int side = 0; side < peers.length; side++) {
            boolean given = ready && hasFromBeyond(side == 0);
            if (peers[side] > address) {
                comms.connect(peers[side]);
            }
            if (peers[side] != NOBODY && comms.session(peers[side]) != 0 && (again || given != passed[side])) {
                passed[side] = given;
                comms.send(peers[side], new Message.Consent(given));
            }
        }
    }
}
