package org.railfabric.railway.etcs.cab;

import org.railfabric.railway.Labelled;
import org.railfabric.railway.etcs.Level;
import org.railfabric.railway.etcs.language.Packet;

/** How far ETCS supervises a train. */
enum EtcsMode implements Labelled {
    STAND_BY,
    FULL_SUPERVISION,
    ON_SIGHT,
    STAFF_RESPONSIBLE,
    SHUNTING,
    TRIP,
    POST_TRIP,
    UNFITTED,
    NATIONAL_SYSTEM;

    boolean hasAuthority() {
        return this == FULL_SUPERVISION || this == ON_SIGHT;
    }

    boolean isTripped() {
        return this == TRIP || this == POST_TRIP;
    }

    double ceilingMs(Packet.NationalValues values) {
        return switch (this) {
            case ON_SIGHT -> values.onSightMs();
            case STAFF_RESPONSIBLE -> values.staffResponsibleMs();
            case SHUNTING -> values.shuntingMs();
            case UNFITTED -> values.unfittedMs();
            default -> Double.POSITIVE_INFINITY;
        };
    }

    /** That of a train with no authority. */
    static EtcsMode without(Level level) {
        if (level.isEtcs()) {
            return STAFF_RESPONSIBLE;
        }
        return level.isNational() ? NATIONAL_SYSTEM : UNFITTED;
    }
}
