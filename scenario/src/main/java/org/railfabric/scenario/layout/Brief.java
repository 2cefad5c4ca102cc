package org.railfabric.scenario.layout;

import org.railfabric.radio.RadioProfile;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.TrainType;
import org.railfabric.scenario.Remarks;

/** What a network is built to, whichever way the scenario describes its track. */
public record Brief(
        TrainType train,
        Service service,
        Signalling design,
        RadioProfile radio,
        long seed,
        long durationUs,
        Remarks remarks) {
    public Brief with(TrainType otherTrain) {
        return new Brief(otherTrain, service, design, radio, seed, durationUs, remarks);
    }
}
