package org.railfabric.railway.zone;

import static org.railfabric.railway.telegram.Message.ROUNDING_M;

import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Alarm;
import org.railfabric.railway.Defence;
import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Journal;
import org.railfabric.railway.telegram.Message.PositionReport;
import org.railfabric.railway.telegram.TrainStatus;

/** Takes position reports: moves the trains it knows, and lets a train enter or change its route only where that is safe. */
final class Admission {
    private final int zone;
    private final Railway railway;
    private final TrainRegister trains;
    private final Obstacles obstacles;
    private final Occupancy occupancy;
    private final Closures closures;
    private final Journal journal;

    Admission(
            int zone,
            Railway railway,
            TrainRegister trains,
            Obstacles obstacles,
            Occupancy occupancy,
            Closures closures,
            Journal journal) {
        this.closures = closures;
        this.zone = zone;
        this.railway = railway;
        this.trains = trains;
        this.obstacles = obstacles;
        this.occupancy = occupancy;
        this.journal = journal;
    }

    void receive(int address, PositionReport report, long nowUs) {
        Route route = railway.atlas().route(report.route());
        double estimateM = route.balises().get(report.balise()).atM() + report.offsetM();
        double frontM = estimateM + report.intervalM();
        double lengthM = railway.operation().detection().lengthCheck()
                ? Math.max(
                        report.lengthM(),
                        railway.operation().fleet().typeOf(address).lengthM())
                : report.lengthM();
        double rearM =
                estimateM - report.intervalM() - lengthM - railway.signalling().rollbackM();
        TrackedTrain train = trains.find(address);
        if (train == null) {
            train = takeIn(address, report, new Claim(route, rearM, frontM, frontM), nowUs);
        } else if (train.isGuest()) {
            return;
        } else if (train.route().id() != route.id() && report.speedMs() == 0) {
            changeRoute(train, new Claim(route, rearM, frontM, frontM));
        }
        if (train != null) {
            train.quietSinceUs = nowUs;
            boolean relocated = report.status() == TrainStatus.RELOCATED && train.status != TrainStatus.RELOCATED;
            train.status = report.status();
            train.byVoice = report.byVoice();
            train.condition = report.condition();
            train.lengthM = report.lengthM();
            train.sieved &= !report.byVoice() && !relocated;
        }
        if (train != null && train.route().id() == route.id()) {
            // A train that may have parted has left its rear where it last was.
            train.claim.moveTo(
                    Alarm.INTEGRITY_LOST.isIn(report.condition().alarms()) ? train.claim.rearM() : rearM, frontM);
            train.estimateM = estimateM;
            train.reportedUs = nowUs;
            train.working = report.working();
            train.speedMs = report.speedMs();
            train.standing = report.speedMs() == 0;
            train.authorities.acknowledge(report.authority());
        }
    }

    private @Nullable TrackedTrain takeIn(int address, PositionReport report, Claim place, long nowUs) {
        TrackedTrain train =
                switch (report.status()) {
                    case ENTERING -> enter(address, place, nowUs);
                    case ADRIFT -> adopt(address, place);
                    case SUPERVISED, RELOCATED -> null;
                };
        if (train != null) {
            trains.add(train);
            // One that has been on the line before would take low numbers for old ones, and so would the neighbours.
            if (report.status() == TrainStatus.ADRIFT || report.authority() > 0) {
                train.term = FreshNumbers.at(nowUs);
                train.authorities.takeOver(FreshNumbers.at(nowUs));
            }
        }
        return train;
    }

    /** The new train keeps the protection distance from what is ahead, as one that had run there would. */
    private @Nullable TrackedTrain enter(int address, Claim place, long nowUs) {
        place.extendTo(place.frontM() + railway.signalling().protectionM());
        return occupancy.admits(place, nowUs) && !closures.bars(address, place) ? clearPlace(address, place) : null;
    }

    /**
     * A train that nobody answers for is where it is, whatever else is kept there. It falls to the zone at its front,
     * whose numbers then outrank those of any zone that still believes it has the train.
     */
    private @Nullable TrackedTrain adopt(int address, Claim place) {
        TrackedTrain train = new TrackedTrain(address, place, place.route().spanIndexAt(place.frontM()));
        if (train.territory().zone() != zone) {
            return null;
        }
        train.sieved = !railway.has(Defence.RESTART_CAUTION);
        journal.note(address, EventType.TRAIN_ADOPTED, "adrift", "zone", journal.nameOf(zone));
        return train;
    }

    /** A standing train that reports on a new route has given up its old authority, so its old claim can go. */
    private void changeRoute(TrackedTrain train, Claim place) {
        TrackedTrain turned = clearPlace(train.address, place);
        if (turned != null) {
            train.restart(place, turned.span);
        }
    }

    /** A train at this place, if the place lies within the zone and holds no obstacle and nobody else's claim. */
    private @Nullable TrackedTrain clearPlace(int address, Claim place) {
        TrackedTrain train = new TrackedTrain(address, place, place.route().spanIndexAt(place.rearM()));
        boolean clear = train.territory().zone() == zone
                && place.rearM() >= place.route().beginM()
                && obstacles.nearest(train, place.rearM() + ROUNDING_M).atM() >= place.endM();
        return clear ? train : null;
    }
}
