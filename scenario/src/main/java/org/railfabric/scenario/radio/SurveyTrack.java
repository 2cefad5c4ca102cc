package org.railfabric.scenario.radio;

import java.util.LinkedHashMap;
import java.util.Map;
import org.railfabric.radio.Corridor;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.atlas.Leg;
import org.railfabric.scenario.Network;

/**
 * What a survey's positions are measured along: a line with positions of its own, or else an edge of a plan.
 *
 * @param fromM the lowest position that it has
 * @param originM the corridor's chainage at position zero
 */
record SurveyTrack(String name, int corridor, double fromM, double toM, double originM, int direction) {
    static Map<String, SurveyTrack> byName(Network network) {
        Map<String, SurveyTrack> tracks = new LinkedHashMap<>();
        for (Network.Line line : network.lines()) {
            if (line.corridor() != Network.Line.NO_POSITIONS) {
                Corridor row = network.corridors().get(line.corridor()).corridor();
                double toM = row.accessPointM(row.accessPoints() - 1);
                tracks.put(line.name(), new SurveyTrack(line.name(), line.corridor(), row.accessPointM(0), toM, 0, 1));
            }
        }
        if (tracks.isEmpty()) {
            Atlas atlas = network.railway().atlas();
            for (int id = 0; id < atlas.edgeCount(); id++) {
                Edge edge = atlas.leg(Leg.id(id, true)).edge();
                Edge.Siting at = edge.siting();
                tracks.put(
                        at.track(),
                        new SurveyTrack(
                                at.track(), at.corridor(), 0, edge.lengthM(), at.startChainageM(), at.direction()));
            }
        }
        return tracks;
    }

    double chainageM(double positionM) {
        return originM + direction * positionM;
    }
}
