package org.railfabric.railway.zone;

import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.AxleSections.Piece;
import org.railfabric.railway.telegram.Comms;

/** Follows by the axle counters the trains that the radio does not bring word of. */
final class SilentTrains {
    private final Railway railway;
    private final TrainRegister trains;
    private final Occupancy occupancy;
    private final Comms comms;

    SilentTrains(Railway railway, TrainRegister trains, Occupancy occupancy, Comms comms) {
        this.railway = railway;
        this.trains = trains;
        this.occupancy = occupancy;
        this.comms = comms;
    }

    void step(long nowUs) {
        for (int i = trains.all().size() - 1; i >= 0; i--) {
            TrackedTrain train = trains.all().get(i);
            boolean unheard = nowUs - train.quietSinceUs > railway.signalling().restrictedAfterUs();
            train.hasLeftZone = !train.isGuest()
                    && (train.byVoice || (unheard && comms.isSilent(train.address)))
                    // One that was adopted at the very border may not have come in yet.
                    && train.leastFrontM(railway) > train.territory().fromM()
                    && occupancy.holdsNothingOf(train, unheard);
            if (train.hasLeftZone && unheard && train.zoneAhead() == TrackedTrain.NOBODY) {
                trains.remove(train);
            } else if (train.byVoice && !train.isGuest()) {
                drawUpRear(train);
            }
        }
    }

    /** The rear cannot be in a section that shows clear, except by rolling back. */
    private void drawUpRear(TrackedTrain train) {
        Claim claim = train.claim;
        double rollbackM = railway.signalling().rollbackM();
        for (Piece piece : railway.sections().on(claim.route()).between(claim.rearM() + rollbackM, claim.reachM())) {
            if (!occupancy.showsClear(piece.section())) {
                // What lies behind the front that it has at the least is no obstacle to it any more.
                double leastFrontM = Math.min(piece.fromM() + train.leastLengthM(railway), claim.endM());
                if (leastFrontM > claim.frontM()) {
                    train.estimateM = leastFrontM;
                    train.standing = false;
                }
                claim.moveTo(piece.fromM() - rollbackM, Math.max(leastFrontM, claim.frontM()));
                return;
            }
        }
    }
}
