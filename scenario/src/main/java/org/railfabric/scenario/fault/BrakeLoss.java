package org.railfabric.scenario.fault;

import org.railfabric.railway.truth.Defects;
import org.railfabric.scenario.file.Section;

/** A share of all braking force is gone. This breaks what the design assumes, so the monitor may fire. */
record BrakeLoss(double share) implements Effect.OnVehicle {
    static BrakeLoss read(Section fault) {
        return new BrakeLoss(fault.share("share", "0.5"));
    }

    @Override
    public void impair(Defects defects) {
        defects.loseBraking(share);
    }
}
