package org.railfabric.railway.ats;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Leg;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Journal;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.Sighting;
import org.railfabric.railway.telegram.ObstacleKind;

/** Says what a train waits for once it has stood for long, and says when it moves again. */
final class StandstillWatch {
    private static final long LONG_US = 2 * 60 * Time.SECOND_US;
    private static final long LIFE_US = 5 * Time.SECOND_US;
    private static final double MOVED_M = 1;

    /** With this much authority in hand, a train that stands does so for reasons of its own. */
    private static final double ROOM_TO_MOVE_M = 10;

    private record Reason(String cause, int train) {}

    private static final Reason NO_REASON = new Reason("", Message.NO_TRAIN);

    /** A reason is told only once it has held this long: a train has its authority a moment before it moves. */
    private static final long STEADY_US = 10 * Time.SECOND_US;

    private static final class Standstill {
        final Sighting first;
        final long sinceUs;
        Reason reason = NO_REASON;
        long reasonSinceUs;

        @Nullable
        Reason told;

        Standstill(Sighting first, long sinceUs) {
            this.first = first;
            this.sinceUs = sinceUs;
        }

        boolean goesOnIn(Sighting now) {
            boolean asPlanned = now.working().calling() && !now.silent();
            return !asPlanned && now.route() == first.route() && Math.abs(now.frontM() - first.frontM()) <= MOVED_M;
        }
    }

    private final Railway railway;
    private final Journal journal;
    private final Board<Standstill> standstills = new Board<>(LIFE_US);
    private final Board<Message.Refusal> refusals = new Board<>(LIFE_US);

    StandstillWatch(Railway railway, Journal journal) {
        this.railway = railway;
        this.journal = journal;
    }

    void note(Message.Refusal refusal, long nowUs) {
        refusals.post(refusal.train(), refusal, nowUs);
    }

    void watch(Sighting train, long nowUs) {
        Standstill stand = standstills.get(train.train());
        if (stand == null || !stand.goesOnIn(train)) {
            end(stand, nowUs);
            stand = new Standstill(train, nowUs);
        } else if (!reasonFor(train).equals(stand.reason)) {
            stand.reason = reasonFor(train);
            stand.reasonSinceUs = nowUs;
        } else if (nowUs - stand.sinceUs >= LONG_US
                && nowUs - stand.reasonSinceUs >= STEADY_US
                && !stand.reason.equals(stand.told)) {
            stand.told = stand.reason;
            tell(train, stand);
        }
        standstills.post(train.train(), stand, nowUs);
    }

    private Reason reasonFor(Sighting train) {
        if (train.silent()) {
            return new Reason("radio", Message.NO_TRAIN);
        }
        if (!train.cutShort()
                && train.claimedM() - train.frontM() > railway.signalling().protectionM() + ROOM_TO_MOVE_M) {
            return new Reason("vehicle", Message.NO_TRAIN);
        }
        Message.Refusal refusal = refusals.get(train.train());
        return refusal == null || train.obstacleTrain() != Message.NO_TRAIN
                ? new Reason(train.obstacle().label(), train.obstacleTrain())
                : new Reason(ObstacleKind.ROUTE.label(), refusal.because());
    }

    private void tell(Sighting train, Standstill stand) {
        Reason reason = stand.reason;
        Route route = railway.atlas().route(train.route());
        int index = route.legIndexAt(train.frontM());
        Leg leg = route.leg(index);
        List<Object> details = new ArrayList<>(List.of(
                "track", leg.edge().siting().track(),
                "position_m", leg.edge().namedPositionM(leg.offsetM(train.frontM() - route.startM(index))),
                "since_s", Time.seconds(stand.sinceUs)));
        if (reason.train() != Message.NO_TRAIN) {
            details.addAll(List.of("waits_for", journal.nameOf(reason.train())));
        }
        journal.note(train.train(), EventType.TRAIN_WAITING, reason.cause(), details.toArray());
    }

    private void end(@Nullable Standstill stand, long nowUs) {
        if (stand != null && stand.told != null) {
            journal.note(
                    stand.first.train(),
                    EventType.TRAIN_MOVING,
                    stand.told.cause(),
                    "stood_s",
                    Time.seconds(nowUs - stand.sinceUs));
        }
    }

    /** A train that is no longer seen has left the area or the line, and waits no more. Returns when to look again. */
    long dropLapsed(long nowUs) {
        standstills.dropLapsed(nowUs).forEach(stand -> end(stand, nowUs));
        refusals.dropLapsed(nowUs);
        return standstills.isEmpty() ? Time.NEVER : nowUs + LIFE_US;
    }
}
