package org.railfabric.railway.zone;

import static org.railfabric.railway.telegram.Message.ROUNDING_M;

import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.telegram.Message.PositionReport;

/** Takes position reports: moves the trains it knows, and lets a train enter or change its route only where that is safe. */
final class Admission {
    private final int zone;
    private final Railway railway;
    private final TrainRegister trains;
    private final Obstacles obstacles;

    Admission(int zone, Railway railway, TrainRegister trains, Obstacles obstacles) {
        this.zone = zone;
        this.railway = railway;
        this.trains = trains;
        this.obstacles = obstacles;
    }

    void receive(int address, PositionReport report) {
        Route route = railway.atlas().route(report.route());
        double estimateM = route.balises().get(report.balise()).atM() + report.offsetM();
        double frontM = estimateM + report.intervalM();
        double rearM = estimateM
                - report.intervalM()
                - report.lengthM()
                - railway.signalling().rollbackM();
        TrackedTrain train = trains.find(address);
        if (train == null) {
            train = report.entering() ? enter(address, new Claim(route, rearM, frontM, frontM)) : null;
        } else if (train.isGuest()) {
            return;
        } else if (train.route().id() != route.id() && report.speedMs() == 0) {
            changeRoute(train, new Claim(route, rearM, frontM, frontM));
        }
        if (train != null && train.route().id() == route.id()) {
            train.claim.moveTo(rearM, frontM);
            train.estimateM = estimateM;
            train.working = report.working();
            train.standing = report.speedMs() == 0;
            train.authorities.acknowledge(report.authority());
        }
    }

    /** The new train keeps the protection distance from what is ahead, as one that had run there would. */
    private @Nullable TrackedTrain enter(int address, Claim place) {
        place.extendTo(place.frontM() + railway.signalling().protectionM());
        TrackedTrain train = clearPlace(address, place);
        if (train != null) {
            trains.add(train);
        }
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
