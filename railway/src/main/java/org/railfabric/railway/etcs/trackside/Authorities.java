package org.railfabric.railway.etcs.trackside;

import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.etcs.Design;
import org.railfabric.railway.etcs.ReleaseSpeeds;
import org.railfabric.railway.etcs.Way;
import org.railfabric.railway.etcs.language.Packet;

/** Words an authority for each level. */
public final class Authorities {
    private Authorities() {}

    public static Packet fromBalise(
            int number, Railway railway, Design design, Route route, double fromM, Way.End end) {
        double endM = end.atM() + Design.TOLERANCE_M;
        return new Packet.Authority(
                number,
                endM - fromM,
                end.dangerM() - endM,
                ReleaseSpeeds.atSignalMs(railway.train(), railway.signalling(), route, end, design.releaseMs()),
                0);
    }

    static Packet byRadio(double fromM, Way.End end, int serial) {
        return new Packet.Authority(Packet.Authority.LEVEL_2, end.atM() - fromM, end.dangerM() - end.atM(), 0, serial);
    }
}
