package org.railfabric.railway.etcs.cab;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.etcs.Level;
import org.railfabric.railway.etcs.language.Packet;
import org.railfabric.railway.onboard.Guidance;
import org.railfabric.railway.onboard.Odometry;
import org.railfabric.railway.telegram.Orders;

/** The speeds that ETCS adds to the track's own: the mode's ceiling, the authority's profile, and temporary restrictions. */
final class Ceilings {
    private static final double EVERYWHERE_M = 2 * Route.MAX_LENGTH_M;

    private final SortedMap<Integer, Orders.Restriction> restrictions = new TreeMap<>();
    private Packet.NationalValues national;

    Ceilings(Packet.NationalValues national) {
        this.national = national;
    }

    Packet.NationalValues national() {
        return national;
    }

    void forgetRestrictions() {
        restrictions.clear();
    }

    /** Other packets change nothing. */
    void take(Packet packet, double fromM) {
        if (packet instanceof Packet.NationalValues values) {
            national = values;
        } else if (packet instanceof Packet.Restriction limit) {
            restrictions.put(
                    limit.id(), new Orders.Restriction(fromM + limit.fromM(), fromM + limit.toM(), limit.speedMs()));
        } else if (packet instanceof Packet.Revocation revocation) {
            restrictions.remove(revocation.id());
        }
    }

    void impose(EtcsMode mode, @Nullable Permit permit, Transitions levels, Odometry odometry, Guidance guidance) {
        double ceilingMs = levels.lacksNationalModule() ? national.staffResponsibleMs() : mode.ceilingMs(national);
        if (Double.isFinite(ceilingMs)) {
            guidance.restrict(-EVERYWHERE_M, EVERYWHERE_M, ceilingMs);
        }
        if (Double.isFinite(levels.startOf(Level.LEVEL_0))) {
            guidance.restrict(levels.startOf(Level.LEVEL_0), EVERYWHERE_M, national.unfittedMs());
        }
        restrictions.values().removeIf(limit -> limit.toM() < odometry.safeRearM());
        List<Orders.Restriction> all = new ArrayList<>(restrictions.values());
        all.addAll(permit == null ? List.of() : permit.lowered());
        all.forEach(limit -> guidance.restrict(limit.fromM(), limit.toM(), limit.speedMs()));
    }
}
