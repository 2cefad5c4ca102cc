package org.railfabric.railway.truth;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Alarm;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Leg;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.onboard.Coupler;
import org.railfabric.railway.operation.Fleet;
import org.railfabric.railway.telegram.Message;

/**
 * A train's couplers. Two units are two actors, so the leading one hands its body over when they couple, and gets it
 * back when they part. Both change in the cycle after the word, so that the body is never in two hands, or in none.
 */
public final class Drawgear implements Coupler {
    /** An answer takes two cycles; one that is this much overdue will not come. */
    private static final int PATIENCE_CYCLES = 5;

    private final Atlas atlas;
    private final Fleet fleet;
    private final Vehicle vehicle;
    private final TrainType own;
    private final List<Word> unsent = new ArrayList<>(0);
    private @Nullable Route route;
    private int watched = Message.NO_TRAIN;
    private int unanswered;
    private Truth.@Nullable Tail tail;
    private boolean offered;
    private int carrying = Message.NO_TRAIN;
    private @Nullable TrainType nextConsist;
    private boolean carried;
    private int releasedAt = NOT_RELEASED;

    private record Word(int train, Truth truth) {}

    Drawgear(Atlas atlas, Fleet fleet, Vehicle vehicle) {
        this.atlas = atlas;
        this.fleet = fleet;
        this.vehicle = vehicle;
        this.own = vehicle.consist();
    }

    /** Before the body moves. */
    void beginCycle() {
        if (nextConsist != null) {
            Route way = requireNonNull(route);
            double rearM = vehicle.footprint().frontOn(way) - vehicle.consist().lengthM();
            vehicle.reform(nextConsist, way, rearM + nextConsist.lengthM());
            nextConsist = null;
        }
    }

    void read(int sender, Truth truth) {
        if (truth instanceof Truth.Approach && vehicle.isOnLine()) {
            Footprint body = vehicle.footprint();
            unsent.add(new Word(
                    sender,
                    new Truth.Tail(
                            body.rearLeg().id(),
                            body.rearM(),
                            offered,
                            !Alarm.VEHICLE_FAULT_A.isIn(vehicle.alarms()))));
        } else if (truth instanceof Truth.Tail answer && sender == watched) {
            tail = answer;
            unanswered = 0;
        } else if (truth instanceof Truth.Coupled) {
            vehicle.leaveLine();
            carried = true;
        } else if (truth instanceof Truth.Uncoupled parting) {
            carried = false;
            releasedAt = parting.call();
            if (parting.call() != GONE) {
                vehicle.placeAt(atlas.route(parting.route()), parting.frontM());
                vehicle.enterLine();
            }
        }
    }

    void tell(Wheels.Rails rails) {
        if (watched != Message.NO_TRAIN) {
            rails.tell(watched, new Truth.Approach());
            unanswered++;
        }
        if (!unsent.isEmpty()) {
            unsent.forEach(word -> rails.tell(word.train(), word.truth()));
            unsent.clear();
        }
    }

    /** The train that this one may come right up to. */
    int partner() {
        return watched;
    }

    @Override
    public void watch(int train, Route along) {
        watched = train;
        route = along;
        tail = null;
        unanswered = 0;
    }

    @Override
    public double gapM() {
        if (tail == null || unanswered > PATIENCE_CYCLES) {
            return unanswered > PATIENCE_CYCLES ? Double.POSITIVE_INFINITY : 0;
        }
        Route way = requireNonNull(route);
        Leg leg = atlas.leg(tail.leg());
        double gapM = way.positionOf(leg.edge(), leg.offsetM(tail.atM()))
                - vehicle.footprint().frontOn(way);
        return Double.isNaN(gapM) ? Double.POSITIVE_INFINITY : gapM;
    }

    @Override
    public Answer answer() {
        if (unanswered > PATIENCE_CYCLES || (tail != null && !tail.offered())) {
            return Answer.REFUSES;
        }
        return tail == null ? Answer.NONE_YET : tail.powered() ? Answer.READY : Answer.STRANDED;
    }

    @Override
    public void offer(boolean ready) {
        offered = ready;
    }

    @Override
    public void couple() {
        carrying = watched;
        nextConsist = own.coupledTo(fleet.typeOf(carrying), answer() == Answer.READY);
        unsent.add(new Word(carrying, new Truth.Coupled()));
    }

    @Override
    public void uncouple(int call) {
        Route way = requireNonNull(route);
        unsent.add(new Word(
                carrying, new Truth.Uncoupled(way.id(), vehicle.footprint().frontOn(way), call)));
        nextConsist = own;
        watch(call == GONE ? Message.NO_TRAIN : carrying, way);
        carrying = Message.NO_TRAIN;
    }

    @Override
    public boolean isCarried() {
        return carried;
    }

    @Override
    public int takeRelease() {
        int call = releasedAt;
        releasedAt = NOT_RELEASED;
        return call;
    }
}
