package org.railfabric.railway.ats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Setting;
import org.railfabric.railway.ats.Movement.Step;
import org.railfabric.railway.control.Element;
import org.railfabric.railway.telegram.Message;

/** Shares out one junction among the trains that want it: first come, first served, as far as that blocks nobody for good. */
final class JunctionQueue {
    /** Letting an opposing train go first is only fair, not necessary; with a limit, it cannot cause a deadlock. */
    private static final long LONGEST_YIELD_US = 10 * 60 * Time.SECOND_US;

    private record Booking(int train, Setting setting) {}

    private final List<Movement> movements = new ArrayList<>();
    private List<WayOut.Move> wayOut = new ArrayList<>();

    private final boolean keepsSwitches;
    private long changes;

    /** @param keepsSwitches whether a switch that one train has been granted is refused to another */
    JunctionQueue(boolean keepsSwitches) {
        this.keepsSwitches = keepsSwitches;
    }

    List<Movement> movements() {
        return movements;
    }

    /** A train that is forgotten may have been what left others with no way out. */
    void forget(Predicate<Movement> lapsed) {
        if (movements.removeIf(lapsed)) {
            changes++;
        }
    }

    void grant(long nowUs) {
        movements.removeIf(Movement::isOver);
        for (Movement movement : movements) {
            boolean waits = movement.wanted > movement.granted;
            movement.waitingSinceUs = waits ? Math.min(movement.waitingSinceUs, nowUs) : Time.NEVER;
            movement.waitingFor = Message.NO_TRAIN;
        }
        movements.sort(Comparator.comparingLong(movement -> movement.waitingSinceUs));
        List<Booking> bookings = new ArrayList<>();
        movements.forEach(movement -> book(movement, movement.held(), bookings));
        for (Movement movement : movements) {
            while (movement.wanted > movement.granted && movement.waitingFor == Message.NO_TRAIN) {
                movement.waitingFor = tryToGrant(movement, bookings, nowUs);
            }
        }
    }

    /** Returns the train that is in the way, if one is. */
    private int tryToGrant(Movement movement, List<Booking> bookings, long nowUs) {
        List<Step> part = movement.nextPart();
        List<WayOut.Move> next = wayOut;
        if (movement.junction().isGuarded()) {
            Optional<Movement> first =
                    holderOf(part, movement).or(() -> entersFirst(movement)).or(() -> hasBetterClaim(movement, nowUs));
            if (first.isPresent()) {
                return first.get().train;
            }
            next = movement.noWayOutAt == changes
                    ? null
                    : WayOut.after(new WayOut.Move(movement, movement.granted + part.size()), movements, wayOut);
            if (next == null) {
                movement.noWayOutAt = changes;
                return firstInTheWay(movement);
            }
        }
        Optional<Booking> conflict = bookings.stream()
                .filter(booking -> booking.train() != movement.train
                        && settingsOf(part).anyMatch(booking.setting()::conflictsWith))
                .findFirst();
        // Booked even if refused, so that later trains cannot keep a switch from this one for ever.
        book(movement, part, bookings);
        if (conflict.isPresent() && keepsSwitches) {
            return conflict.get().train();
        }
        movement.granted += part.size();
        changes++;
        movement.waitingSinceUs = Time.NEVER;
        wayOut = next;
        wayOut.removeIf(move -> move.upTo() <= move.movement().granted || !movements.contains(move.movement()));
        return Message.NO_TRAIN;
    }

    private static void book(Movement movement, List<Step> steps, List<Booking> bookings) {
        settingsOf(steps).forEach(setting -> bookings.add(new Booking(movement.train, setting)));
    }

    private static Stream<Setting> settingsOf(List<Step> steps) {
        return steps.stream()
                .flatMap(step -> step.element() instanceof Element.Points points
                        ? points.passage().settings().stream()
                        : Stream.empty());
    }

    private static Stream<Element.Cell> cellsOf(List<Step> steps) {
        return steps.stream().map(Step::cell).filter(Objects::nonNull);
    }

    private Optional<Movement> holderOf(List<Step> steps, Movement asker) {
        Set<Integer> cells = cellsOf(steps).map(Element.Cell::index).collect(Collectors.toSet());
        return others(asker)
                .filter(other -> cellsOf(other.held()).anyMatch(cell -> cells.contains(cell.index())))
                .findFirst();
    }

    private int firstInTheWay(Movement movement) {
        return movement.steps.stream()
                .skip(movement.granted)
                .flatMap(step -> holderOf(List.of(step), movement).stream())
                .findFirst()
                .or(() -> others(movement).filter(Movement::isInside).findFirst())
                .orElseThrow()
                .train;
    }

    /** Trains that wait to enter the line at one place do so in turn. Being outside, they keep nobody else waiting. */
    private Optional<Movement> entersFirst(Movement movement) {
        return others(movement)
                .filter(other -> other.waitingFor != Message.NO_TRAIN && other.granted == 0 && movement.granted == 0)
                .filter(other -> other.steps.get(0).element() instanceof Element.Cell cell
                        && movement.steps.get(0).element() instanceof Element.Cell own
                        && cell.index() == own.index())
                .findFirst();
    }

    /** One that has waited longer for a single track, where this one would only follow the train that keeps it waiting. */
    private Optional<Movement> hasBetterClaim(Movement movement, long nowUs) {
        if (nowUs - movement.waitingSinceUs > LONGEST_YIELD_US) {
            return Optional.empty();
        }
        return others(movement)
                .filter(other -> other.waitingFor != Message.NO_TRAIN && wouldFollowAgainst(movement, other))
                .findFirst();
    }

    private boolean wouldFollowAgainst(Movement movement, Movement waiting) {
        Map<Integer, Boolean> wayByCell = new HashMap<>();
        for (Step step : waiting.steps.subList(waiting.granted, waiting.steps.size())) {
            Element.Cell cell = step.cell();
            if (cell != null && (wayByCell.putIfAbsent(cell.index(), cell.forward()) != null || !cell.twoWay())) {
                break;
            }
        }
        Predicate<Element.Cell> against =
                cell -> wayByCell.getOrDefault(cell.index(), cell.forward()) != cell.forward();
        return cellsOf(movement.nextPart()).anyMatch(against)
                && cellsOf(movement.held()).noneMatch(cell -> wayByCell.containsKey(cell.index()))
                && others(movement)
                        .filter(leader -> leader.train == waiting.waitingFor)
                        .flatMap(leader -> cellsOf(leader.held()))
                        .anyMatch(
                                cell -> against.test(cell) && movement.willUse(cell, cell.forward(), movement.granted));
    }

    private Stream<Movement> others(Movement movement) {
        return movements.stream().filter(other -> other.train != movement.train);
    }
}
