package org.railfabric.railway.zone;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.railfabric.railway.PermanentLinks;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Payloads;

/** Keeps only the safety layer's promises: order is kept, states may be lost, and a command fails with its session. */
final class LossyNetwork {
    interface Receiver {
        void receive(int from, int to, Message message);
    }

    private record Flight(int from, int to, Message message) {}

    private static final class Link {
        final Deque<Flight> flights = new ArrayDeque<>();
        int session = 1;
        boolean open = true;
    }

    private final Random random;
    private final Map<Integer, Link> links = new TreeMap<>();
    private final ByteBuffer bytes = ByteBuffer.allocate(1300);
    private double loss;
    private double breakChance;

    LossyNetwork(Random random, double loss, double breakChance) {
        this.random = random;
        this.loss = loss;
        this.breakChance = breakChance;
    }

    void heal() {
        loss = 0;
        breakChance = 0;
    }

    /** One cycle: sessions break and reopen, and each link delivers unless it is held up. */
    void deliver(Receiver receiver) {
        for (Link link : List.copyOf(links.values())) {
            if (!link.open) {
                link.open = random.nextDouble() < 0.1;
            } else if (random.nextDouble() < breakChance) {
                link.open = false;
                link.session++;
                link.flights.clear();
            }
            for (int due = link.flights.size(); due > 0 && random.nextDouble() >= loss / 2; due--) {
                Flight flight = link.flights.remove();
                receiver.receive(flight.from(), flight.to(), flight.message());
            }
        }
    }

    Comms commsOf(int address) {
        return new PermanentLinks() {
            @Override
            public int session(int peer) {
                Link link = linkBetween(address, peer);
                return link.open ? link.session : 0;
            }

            @Override
            public boolean isSilent(int peer) {
                return session(peer) == 0;
            }

            @Override
            public void send(int peer, Message message) {
                if (session(peer) != 0 && (message instanceof Message.Command || random.nextDouble() >= loss)) {
                    Payloads.write(message, bytes.clear());
                    linkBetween(address, peer).flights.add(new Flight(address, peer, Payloads.read(bytes.flip())));
                }
            }
        };
    }

    private Link linkBetween(int one, int other) {
        return links.computeIfAbsent(1000 * Math.min(one, other) + Math.max(one, other), key -> new Link());
    }
}
