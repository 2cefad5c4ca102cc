package org.railfabric.scenario;

import java.util.List;
import java.util.Set;
import org.railfabric.radio.Corridor;
import org.railfabric.radio.RadioProfile;
import org.railfabric.railway.Defence;
import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.ats.Directory;

/**
 * The railway with its radio, and the entities that play it.
 *
 * @param stations each of a line's own, or each of a track plan's
 */
public record Network(
        Railway railway,
        RadioProfile radio,
        List<Line> lines,
        List<Station> stations,
        List<Site> sites,
        List<Coverage> corridors,
        Directory ats,
        Roster roster) {
    /**
     * A line as passengers know it.
     *
     * @param colour as #RRGGBB, or empty
     * @param corridor the one whose chainage gives the line's positions, or {@link #NO_POSITIONS}
     */
    public record Line(String name, String title, String colour, int corridor) {
        public static final int NO_POSITIONS = -1;
    }

    /** A station's name in the output, and how to draw it. Coordinates are in degrees; NaN if not known. */
    public record Station(String name, String title, double latitude, double longitude) {}

    /** What a station has within one zone, by address. */
    public record Site(String station, int zone, int doors, int display) {}

    /**
     * A row of access points.
     *
     * @param firstAccessPoint the others follow it, in the corridor's order
     * @param monitor judges all track that is connected to this
     */
    public record Coverage(Corridor corridor, int firstAccessPoint, int monitor) {}

    Network without(Set<Defence> defences) {
        return new Network(railway.without(defences), radio, lines, stations, sites, corridors, ats, roster);
    }

    public Coverage coverageOf(Edge edge) {
        return corridors.get(edge.siting().corridor());
    }
}
