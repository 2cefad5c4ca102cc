package org.railfabric.railway.ats;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.control.Element;

/**
 * An order of moves that takes every train out of a guarded junction. A route is set only if there is still such an
 * order afterwards; and the first move of the order that is kept is never refused. So some train can always go on.
 */
final class WayOut {
    /** A train goes on until it has had this many steps of its movement. */
    record Move(Movement movement, int upTo) {}

    /** The search gives up after this many. It then only errs towards keeping a train waiting. */
    private static final int MOST_DEAD_ENDS = 50;

    private final List<Movement> trains;
    private final List<Move> moves = new ArrayList<>();
    private final int[] reached;
    private final int[] trainByCell;
    private int deadEnds;

    /** Trains are taken to be at the end of what they have been granted, as nothing can keep them from getting there. */
    private WayOut(List<Movement> trains, Move grant) {
        this.trains = trains;
        this.reached = new int[trains.size()];
        this.trainByCell = new int[grant.movement().junction().cells()];
        Arrays.fill(trainByCell, -1);
        for (int train = 0; train < trains.size(); train++) {
            Movement movement = trains.get(train);
            place(train, movement.equals(grant.movement()) ? grant.upTo() : movement.granted);
        }
    }

    /**
     * A way out for after a grant, or null if none is found.
     *
     * @param known the way out as things stand
     */
    static @Nullable List<Move> after(Move grant, List<Movement> movements, List<Move> known) {
        List<Movement> trains = movements.stream()
                .filter(movement -> movement.isInside() || movement.equals(grant.movement()))
                .toList();
        boolean newcomer = !grant.movement().isInside();
        if (!newcomer && new WayOut(trains, grant).canFollow(known, grant)) {
            return known;
        }
        WayOut search = new WayOut(trains, grant);
        if (search.solve()) {
            return search.moves;
        }
        List<Move> goingLast = new ArrayList<>(known);
        goingLast.add(new Move(grant.movement(), grant.movement().steps.size()));
        return newcomer && new WayOut(trains, grant).canFollow(goingLast, grant) ? goingLast : null;
    }

    /** Once the order has caught up with the grant, the rest of it holds as it did before. */
    private boolean canFollow(List<Move> order, Move grant) {
        for (Move move : order) {
            int train = trains.indexOf(move.movement());
            if (train >= 0 && move.upTo() > reached[train]) {
                if (freeTo(train, move.upTo()) < move.upTo()) {
                    return false;
                }
                place(train, move.upTo());
            }
            if (move.movement().equals(grant.movement()) && move.upTo() >= grant.upTo()) {
                break;
            }
        }
        return true;
    }

    private boolean solve() {
        while (letOut() || stepAside()) {
            // Neither kind of move is ever taken back.
        }
        if (IntStream.range(0, trains.size()).noneMatch(this::isInside)) {
            return true;
        }
        int[] before = reached.clone();
        int made = moves.size();
        for (Move guess : guesses()) {
            move(trains.indexOf(guess.movement()), guess.upTo());
            if (solve()) {
                return true;
            }
            if (++deadEnds >= MOST_DEAD_ENDS) {
                break;
            }
            moves.subList(made, moves.size()).clear();
            Arrays.fill(trainByCell, -1);
            Arrays.fill(reached, 0);
            IntStream.range(0, before.length).forEach(train -> place(train, before[train]));
        }
        return false;
    }

    private boolean letOut() {
        int made = moves.size();
        for (int train = 0; train < trains.size(); train++) {
            int all = trains.get(train).steps.size();
            if (isInside(train) && freeTo(train, all) == all) {
                move(train, all);
            }
        }
        return moves.size() > made;
    }

    /** Moves trains on to the furthest berth where no other will come towards them. */
    private boolean stepAside() {
        int made = moves.size();
        for (int train = 0; train < trains.size(); train++) {
            List<Movement.Step> steps = trains.get(train).steps;
            int upTo = freeTo(train, steps.size());
            while (upTo > reached[train] && upTo < steps.size() && !isRefuge(train, steps.get(upTo - 1))) {
                upTo--;
            }
            if (upTo > reached[train]) {
                move(train, upTo);
            }
        }
        return moves.size() > made;
    }

    private boolean isRefuge(int train, Movement.Step step) {
        if (!step.berth()) {
            return false;
        }
        Element.Cell cell = requireNonNull(step.cell());
        return !cell.twoWay()
                || IntStream.range(0, trains.size())
                        .noneMatch(other ->
                                other != train && trains.get(other).willUse(cell, !cell.forward(), reached[other]));
    }

    /** For each train, furthest first, the last berth that it can reach on each track. */
    private List<Move> guesses() {
        List<Move> guesses = new ArrayList<>();
        for (int train = 0; train < trains.size(); train++) {
            List<Movement.Step> steps = trains.get(train).steps;
            boolean newTrack = true;
            for (int upTo = freeTo(train, steps.size()); upTo > reached[train]; upTo--) {
                Movement.Step step = steps.get(upTo - 1);
                if (step.berth() && newTrack) {
                    guesses.add(new Move(trains.get(train), upTo));
                }
                newTrack = step.cell() == null || (newTrack && !step.berth());
            }
        }
        return guesses;
    }

    /** How many of its steps a train can have had before it meets another, and at most {@code most}. */
    private int freeTo(int train, int most) {
        List<Movement.Step> steps = trains.get(train).steps;
        for (int index = reached[train]; index < most; index++) {
            Element.Cell cell = steps.get(index).cell();
            if (cell != null && trainByCell[cell.index()] >= 0 && trainByCell[cell.index()] != train) {
                return index;
            }
        }
        return most;
    }

    private void move(int train, int upTo) {
        moves.add(new Move(trains.get(train), upTo));
        place(train, upTo);
    }

    private void place(int train, int upTo) {
        mark(train, -1);
        reached[train] = upTo;
        mark(train, train);
    }

    private void mark(int train, int occupant) {
        if (reached[train] > 0 && isInside(train)) {
            trainByCell[
                    requireNonNull(trains.get(train)
                                    .steps
                                    .get(reached[train] - 1)
                                    .cell())
                            .index()] = occupant;
        }
    }

    private boolean isInside(int train) {
        return reached[train] < trains.get(train).steps.size();
    }
}
