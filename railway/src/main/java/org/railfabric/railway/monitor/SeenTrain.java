package org.railfabric.railway.monitor;

import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Leg;
import org.railfabric.railway.truth.Truth;

/** A train as it really is in this cycle. */
record SeenTrain(int address, Truth.TrainBody body, Atlas atlas) {
    int legCount() {
        return body.legs().size();
    }

    Leg leg(int index) {
        return atlas.leg(body.legs().get(index));
    }

    Leg frontLeg() {
        return leg(legCount() - 1);
    }

    /** Where the body begins along one of its legs. */
    double fromM(int index) {
        return index == 0 ? body.rearM() : 0;
    }

    double toM(int index) {
        return index == legCount() - 1 ? body.frontM() : leg(index).lengthM();
    }

    boolean hasAuthority() {
        return body.route() != Truth.TrainBody.NO_AUTHORITY;
    }

    /** Where the front is along the route of its authority; NaN if it is not on it. */
    double frontOnRouteM() {
        return atlas.route(body.route())
                .positionOf(frontLeg().edge(), frontLeg().offsetM(body.frontM()));
    }
}
