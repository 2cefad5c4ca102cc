package org.railfabric.railway.zone;

import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.AxleSections;
import org.railfabric.railway.atlas.AxleSections.Piece;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Journal;
import org.railfabric.railway.telegram.ObstacleKind;

/**
 * Gets trains through track that may hide a vehicle. The operator looks, and orders a restricted movement; the axle
 * counters then sieve the train, and it has moving block again.
 */
final class Sieve {
    /** A train this close to the end of its authority has come as far as it will. */
    private static final double DRAWN_UP_M = 50;

    private final Railway railway;
    private final Occupancy occupancy;
    private final Journal journal;

    Sieve(Railway railway, Occupancy occupancy, Journal journal) {
        this.railway = railway;
        this.occupancy = occupancy;
        this.journal = journal;
    }

    void step(TrackedTrain train, long nowUs) {
        if (!train.isGuest()) {
            callOperatorIfHeld(train, nowUs);
        }
        if (train.sieved && !occupancy.hasSuspects()) {
            return;
        }
        if (train.callsOperator) {
            orderThroughSuspectTrack(train);
        }
        // A silent train's front is known only while it stands.
        if (!train.byVoice) {
            sieve(train);
            sweep(train);
        }
    }

    private void callOperatorIfHeld(TrackedTrain train, long nowUs) {
        boolean held = train.standing
                && train.limit.kind() == ObstacleKind.OCCUPIED_SECTION
                && train.limit.atM() < nearM(train);
        train.heldSinceUs = held ? Math.min(train.heldSinceUs, nowUs) : Time.NEVER;
        train.callsOperator = held
                && (train.byVoice
                        || nowUs - train.heldSinceUs >= railway.signalling().restrictedAfterUs());
    }

    private double nearM(TrackedTrain train) {
        return train.claim.frontM() + railway.signalling().protectionM() + DRAWN_UP_M;
    }

    private void orderThroughSuspectTrack(TrackedTrain train) {
        double frontM = Math.min(train.claim.frontM(), train.claim.endM());
        for (Piece piece : railway.sections().on(train.route()).between(frontM, nearM(train))) {
            if (!occupancy.hidesNobody(piece.section())) {
                return;
            }
            if (occupancy.isSuspect(piece.section()) && piece.toM() > train.provenToM) {
                train.provenToM = piece.toM();
                train.sweepsFromM = Math.min(train.sweepsFromM, frontM);
                train.sieved = false;
            }
        }
    }

    /** No vehicle fits between the front and the end of its section, and none reaches in from the next. */
    private void sieve(TrackedTrain train) {
        AxleSections.Row row = railway.sections().on(train.route());
        int index = row.indexAt(train.leastFrontM(railway));
        double boundaryM = row.get(index).toM();
        if (index + 1 < row.size()
                && boundaryM - train.leastFrontM(railway)
                        < railway.operation().fleet().shortestM()
                && boundaryM >= train.provenToM
                && occupancy.showsClear(row.get(index + 1).section())) {
            if (!train.sieved && !train.isGuest()) {
                journal.note(train.address, EventType.TRAIN_SIEVED, "axle_counters");
            }
            train.provenToM = boundaryM;
            train.sieved = true;
        }
    }

    private void sweep(TrackedTrain train) {
        double frontM = train.leastFrontM(railway);
        for (Piece piece : railway.sections().on(train.route()).between(train.claim.rearM(), frontM)) {
            boolean runThrough = piece.fromM() >= train.sweepsFromM && piece.toM() <= frontM;
            if (runThrough && occupancy.isSuspect(piece.section()) && occupancy.hidesNobody(piece.section())) {
                occupancy.disregard(piece.section());
            }
        }
    }
}
