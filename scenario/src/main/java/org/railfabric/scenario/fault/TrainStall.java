package org.railfabric.scenario.fault;

import org.railfabric.railway.truth.Defects;

/** The train brakes to a stand and stays there. */
record TrainStall() implements Effect.OnVehicle {
    @Override
    public void impair(Defects defects) {
        defects.stall();
    }
}
