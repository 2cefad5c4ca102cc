package org.railfabric.railway.monitor;

import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Leg;
import org.railfabric.railway.truth.Truth;

/**
 * A train as it really is in this cycle.
 *
 * @param frontOnRouteM where the front is along the route of its authority; NaN if it is not on it, or has none
 */
record SeenTrain(int address, Truth.TrainBody body, Atlas atlas, Leg frontLeg, int legCount, double frontOnRouteM) {
    static SeenTrain of(int address, Truth.TrainBody body, Atlas atlas) {
        int legCount = body.legs().size();
        Leg front = atlas.leg(body.legs().get(legCount - 1));
        double onRouteM = body.route() == Truth.TrainBody.NO_AUTHORITY
                ? Double.NaN
                : atlas.route(body.route()).positionOf(front.edge(), front.offsetM(body.frontM()));
        return new SeenTrain(address, body, atlas, front, legCount, onRouteM);
    }

    Leg leg(int index) {
        return index == legCount - 1 ? frontLeg : atlas.leg(body.legs().get(index));
    }

    /** Where the body begins along one of its legs. */
    double fromM(int index) {
        return index == 0 ? body.rearM() : 0;
    }

    double toM(int index) {
        return index == legCount - 1 ? body.frontM() : leg(index).lengthM();
    }

    boolean hasAuthority() {
        return body.route() != Truth.TrainBody.NO_AUTHORITY;
    }
}
