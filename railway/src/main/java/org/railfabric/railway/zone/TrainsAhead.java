package org.railfabric.railway.zone;

import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.AxleSections;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.ObstacleKind;
import org.railfabric.railway.telegram.TrainStatus;

/** Each train is an obstacle to the others: from its safe rear or, if either is block-worked, from its block's start. */
final class TrainsAhead implements Lookout {
    private final int zone;
    private final Railway railway;
    private final boolean equipped;
    private final TrainRegister trains;
    private final Occupancy occupancy;
    private boolean knowsConflicts = true;

    TrainsAhead(int zone, Railway railway, TrainRegister trains, Occupancy occupancy) {
        this.zone = zone;
        this.railway = railway;
        this.equipped = railway.system().hasMovingBlock(zone);
        this.trains = trains;
        this.occupancy = occupancy;
    }

    /** From now on it does not know where different routes share track. */
    void forgetConflicts() {
        knowsConflicts = false;
    }

    @Override
    public Obstacle nearest(TrackedTrain train, double fromM, Obstacle known) {
        Obstacle nearest = known;
        for (int i = 0; i < trains.all().size(); i++) {
            TrackedTrain other = trains.all().get(i);
            if (other.address == train.address
                    || (!knowsConflicts && other.route().id() != train.route().id())) {
                continue;
            }
            double metM = other.claim.firstMetOn(train.route(), fromM);
            double limitM = metM == Double.POSITIVE_INFINITY ? metM : limitM(train, other, fromM, metM);
            if (limitM < nearest.atM()) {
                nearest = new Obstacle(
                        limitM,
                        other.condition.awaitsCoupling() ? ObstacleKind.WAITING_UNIT : ObstacleKind.TRAIN,
                        other.address);
            }
        }
        return nearest;
    }

    private double limitM(TrackedTrain train, TrackedTrain other, double fromM, double metM) {
        if (other.condition.awaitsCoupling()
                && train.condition.partner() == other.address
                && other.route().id() == train.route().id()) {
            // Once coupled, the train's front is where the other's is now.
            return other.claim.frontM() + railway.signalling().protectionM();
        }
        if (equipped && !train.condition.blockWorked() && !other.condition.blockWorked()) {
            return metM;
        }
        if (isLost(other)) {
            return Double.POSITIVE_INFINITY;
        }
        // In a guarded junction, the berths that routes are set through are the blocks.
        if (railway.controlTable().guardAt(train.route(), metM) != null) {
            return metM;
        }
        AxleSections.Row row = railway.sections().on(train.route());
        return Math.min(metM, Math.max(row.get(row.indexAt(metM)).fromM(), Math.max(fromM, train.claim.endM())));
    }

    /** Plain block working knows a train only by the sections that show it. */
    private boolean isLost(TrackedTrain train) {
        if ((equipped && !train.condition.blockWorked())
                || railway.operation().detection().sequentialRelease()
                || train.status == TrainStatus.ENTERING
                || train.claim.rearM() < train.territory().fromM()
                || train.claim.frontM() > train.territory().toM()) {
            return false;
        }
        return railway
                .sections()
                .on(train.route())
                .between(train.claim.rearM(), train.claim.reachM() - Message.ROUNDING_M)
                .stream()
                .allMatch(piece -> piece.section().zone() != zone || occupancy.showsClear(piece.section()));
    }
}
