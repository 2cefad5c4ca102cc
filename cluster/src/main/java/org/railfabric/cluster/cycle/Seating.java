package org.railfabric.cluster.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.railfabric.actors.Phase;
import org.railfabric.actors.frame.Mailroom;
import org.railfabric.scenario.Islands;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Scenario;

/**
 * Divides a node's entities into troupes. While no island is split between nodes, each is a troupe and can run ahead of
 * the others. Otherwise the node has one troupe, which keeps in step with those of the other nodes.
 */
final class Seating {
    private static final int ELSEWHERE = -1;

    /** One troupe's seats, numbered from zero: first those who play in the control phase, each phase by address. */
    final class Block {
        private final int firstSeat;
        private final int[] addresses;
        private final int controllers;
        private final int standing;

        private Block(int firstSeat, List<Roster.Member> members) {
            this.firstSeat = firstSeat;
            this.standing = (int)
                    members.stream().filter(member -> member.startUs() == 0).count();
            this.addresses = members.stream()
                    .sorted(Comparator.comparing(Phase::of))
                    .mapToInt(Roster.Member::address)
                    .toArray();
            this.controllers = (int) members.stream()
                    .filter(member -> Phase.of(member) == Phase.CONTROL)
                    .count();
        }

        Mailroom newMailroom() {
            return new Mailroom(seatByAddress, firstSeat, size());
        }

        int size() {
            return addresses.length;
        }

        /** How many are there from the start. A day's trains come and go, and would say little about the load. */
        int standing() {
            return standing;
        }

        int startOf(Phase phase) {
            return phase == Phase.CONTROL ? 0 : controllers;
        }

        int endOf(Phase phase) {
            return phase == Phase.CONTROL ? controllers : size();
        }

        int seatOf(int address) {
            return seatByAddress[address] - firstSeat;
        }

        int addressOf(int seat) {
            return addresses[seat];
        }
    }

    private final int[] seatByAddress;
    private final int[] blockByAddress;
    private final List<Block> blocks = new ArrayList<>();
    private final boolean inStep;

    /** @param nodeOf the index of each entity's node, by address */
    Seating(Scenario scenario, int[] nodeOf, int self) {
        int[] islandOf = Islands.of(scenario.network());
        this.inStep = isOneOrSplit(islandOf, nodeOf);
        this.seatByAddress = new int[nodeOf.length];
        this.blockByAddress = new int[nodeOf.length];
        Arrays.fill(seatByAddress, ELSEWHERE);
        SortedMap<Integer, List<Roster.Member>> troupes = scenario.roster().all().stream()
                .filter(member -> nodeOf[member.address()] == self)
                .collect(Collectors.groupingBy(
                        member -> inStep ? 0 : islandOf[member.address()], TreeMap::new, Collectors.toList()));
        // A node with no entities must still send its marks.
        if (inStep) {
            troupes.putIfAbsent(0, List.of());
        }
        // The largest begin first, so that no thread is left with one of them at the end.
        troupes.values().stream()
                .sorted(Comparator.comparingInt(members -> -members.size()))
                .forEach(this::addBlock);
    }

    private static boolean isOneOrSplit(int[] islandOf, int[] nodeOf) {
        Map<Integer, Integer> nodeByIsland = new HashMap<>();
        for (int address = 0; address < nodeOf.length; address++) {
            Integer other = nodeByIsland.put(islandOf[address], nodeOf[address]);
            if (other != null && other != nodeOf[address]) {
                return true;
            }
        }
        return nodeByIsland.size() == 1;
    }

    private void addBlock(List<Roster.Member> members) {
        Block before = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
        Block block = new Block(before == null ? 0 : before.firstSeat + before.size(), members);
        for (int seat = 0; seat < block.size(); seat++) {
            seatByAddress[block.addressOf(seat)] = block.firstSeat + seat;
            blockByAddress[block.addressOf(seat)] = blocks.size();
        }
        blocks.add(block);
    }

    /** Whether there is one troupe on each node, and they play each phase together. All nodes agree on it. */
    boolean isInStep() {
        return inStep;
    }

    List<Block> blocks() {
        return blocks;
    }

    int blockOf(int address) {
        return blockByAddress[address];
    }
}
