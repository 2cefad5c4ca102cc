package org.railfabric.railway.ats;

import static org.railfabric.railway.telegram.Message.ROUNDING_M;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.control.Element;
import org.railfabric.railway.control.Junction;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.Sighting;
import org.railfabric.railway.telegram.Working;
import org.railfabric.railway.timetable.Stint;
import org.railfabric.railway.timetable.Timetable;
import org.railfabric.railway.timetable.Trip;

/** One train's way through one junction, reversals included, and how much of it the train has been granted. */
final class Movement {
    /**
     * One element of the way.
     *
     * @param berth the train may be left waiting in it
     */
    record Step(Element element, int trip, int stage, boolean berth) {
        Element.@Nullable Cell cell() {
            return element instanceof Element.Cell cell ? cell : null;
        }
    }

    final int train;
    final List<Step> steps = new ArrayList<>();

    /** Numbers of steps: those that the train has left behind, has been granted, and needs now. */
    int cleared;

    int granted;
    int wanted;
    long waitingSinceUs = Time.NEVER;
    int waitingFor = Message.NO_TRAIN;

    /** The junction's count of changes when its next part was found to leave no way out. */
    long noWayOutAt = -1;

    /** The train was not to be seen when last looked for. */
    boolean wasMissing;

    /** The index of the last step through each cell in each direction. */
    private final Map<Integer, Integer> lastUses = new HashMap<>();

    private Movement(int train) {
        this.train = train;
    }

    /** That of a train which comes from open line to the element that begins at {@code entryM}. */
    static Movement arriving(Railway railway, Working working, double entryM) {
        Trip trip = railway.timetable().trip(working.trip());
        Stint stint = new Stint(trip, working.stage(), entryM, trip.endM(working.stage(), railway.signalling()));
        return new Movement(trip.train()).follow(railway, stint, entryM - ROUNDING_M, entryM);
    }

    /** That of a train which enters the line within a junction. It needs the protection distance ahead of it too. */
    static Movement entering(Railway railway, Trip trip) {
        Stint stint = Stint.first(trip, railway.signalling());
        Movement movement = new Movement(trip.train())
                .follow(
                        railway,
                        stint,
                        tailM(railway, stint),
                        stint.fromM() + railway.signalling().overlapM());
        movement.wanted = 1;
        return movement;
    }

    private static double tailM(Railway railway, Stint stint) {
        return stint.fromM() - railway.train().lengthM() - railway.signalling().tailClearanceM() + ROUNDING_M;
    }

    private Movement follow(Railway railway, Stint first, double fromM, double reachedM) {
        Stint stint = first;
        boolean out = add(railway, stint, fromM, reachedM);
        while (!out && (stint = stint.next(railway.timetable(), railway.train(), railway.signalling())) != null) {
            out = add(railway, stint, tailM(railway, stint), stint.fromM());
        }
        return this;
    }

    /**
     * Returns whether the stint leaves the junction. A train cannot be left waiting in a cell that it already reaches
     * out of, nor in one where it would arrive: it would then take its next route, which needs the cells behind it.
     */
    private boolean add(Railway railway, Stint stint, double fromM, double reachedM) {
        List<Element> elements = railway.controlTable().elements(stint.route());
        double toM = stint.toM() + railway.signalling().overlapM() - ROUNDING_M;
        for (int i = railway.controlTable().firstAfter(stint.route(), fromM);
                i < elements.size() && elements.get(i).fromM() < toM;
                i++) {
            Element element = elements.get(i);
            boolean berth = false;
            if (element instanceof Element.Cell cell) {
                berth = cell.berth() && cell.toM() >= reachedM && cell.toM() <= stint.toM();
                lastUses.put(key(cell, cell.forward()), steps.size());
            }
            steps.add(new Step(element, stint.trip().id(), stint.stage(), berth));
            if (element instanceof Element.Points points && points.exit()) {
                return true;
            }
        }
        return false;
    }

    private static int key(Element.Cell cell, boolean forward) {
        return 2 * cell.index() + (forward ? 0 : 1);
    }

    Junction junction() {
        return steps.get(0).element().junction();
    }

    boolean beginsAt(Working working, double entryM) {
        return isNow(steps.get(0), working) && steps.get(0).element().fromM() == entryM;
    }

    /** Gives up what the train has cleared, and wants what begins before {@code wantedM} on its present route. */
    void update(Sighting sighting, double wantedM, Timetable timetable) {
        while (cleared < granted && isBehind(steps.get(cleared), sighting, timetable)) {
            cleared++;
        }
        wanted = granted;
        while (wanted < steps.size()
                && isNow(steps.get(wanted), sighting.working())
                && steps.get(wanted).element().fromM() < wantedM) {
            wanted++;
        }
    }

    /** Wants no more than the last berth before a position on the train's present route. */
    void stayShortOf(double positionM, Working working) {
        int berthEnd = granted;
        for (int index = granted; index < steps.size() && isNow(steps.get(index), working); index++) {
            if (steps.get(index).element().toM() > positionM) {
                wanted = Math.min(wanted, berthEnd);
                return;
            }
            berthEnd = steps.get(index).berth() ? index + 1 : berthEnd;
        }
    }

    private static boolean isBehind(Step step, Sighting sighting, Timetable timetable) {
        Working working = sighting.working();
        if (step.trip() != working.trip()) {
            return timetable.trip(step.trip()).departureUs()
                    < timetable.trip(working.trip()).departureUs();
        }
        return step.stage() == working.stage()
                ? sighting.rearM() >= step.element().toM()
                : step.stage() < working.stage();
    }

    private static boolean isNow(Step step, Working working) {
        return step.trip() == working.trip() && step.stage() == working.stage();
    }

    boolean isYetToBegin(Working working) {
        return cleared == 0 && isNow(steps.get(0), working);
    }

    /** How far the train's present route is granted; zero if none of it is. */
    double grantedToM(Working working) {
        return held().stream()
                .filter(step -> isNow(step, working))
                .mapToDouble(step -> step.element().toM())
                .max()
                .orElse(0);
    }

    List<Step> held() {
        return steps.subList(cleared, granted);
    }

    /** The least that can be granted next: as far as the next berth, or right out of the junction. */
    List<Step> nextPart() {
        int last = granted;
        while (last < steps.size() - 1 && !steps.get(last).berth()) {
            last++;
        }
        return steps.subList(granted, last + 1);
    }

    /** Whether any step from this index on goes through a cell in this direction. */
    boolean willUse(Element.Cell cell, boolean forward, int fromStep) {
        return lastUses.getOrDefault(key(cell, forward), -1) >= fromStep;
    }

    /** Whether it has been granted a berth in the junction, and not yet its way out. */
    boolean isInside() {
        return granted > 0 && granted < steps.size();
    }

    boolean isOver() {
        return cleared == steps.size();
    }
}
