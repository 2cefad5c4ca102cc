package org.railfabric.scenario;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.SortedMap;
import org.railfabric.radio.Corridor;
import org.railfabric.radio.RadioProfile;
import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.atlas.TrackRange;
import org.railfabric.railway.ats.Directory;
import org.railfabric.railway.zone.Peers;

/**
 * The railway with its radio, and the entities that play it.
 *
 * @param band that of the radio
 * @param stations each of a line's own, or each of a track plan's
 */
public record Network(
        Railway railway,
        RadioProfile radio,
        String band,
        List<Line> lines,
        List<Station> stations,
        List<Site> sites,
        List<Coverage> corridors,
        Directory ats,
        Watchers watchers,
        Roster roster) {
    /**
     * A line as passengers know it.
     *
     * @param colour as #RRGGBB, or empty
     * @param corridor the one whose chainage gives the line's positions, or {@link #NO_POSITIONS}
     * @param tightCurves where the radius is too small for a balise
     */
    public record Line(String name, String title, String colour, int corridor, List<TrackRange> tightCurves) {
        public static final int NO_POSITIONS = -1;

        public Line(String name, String title, String colour, int corridor) {
            this(name, title, colour, corridor, List.of());
        }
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

    /** Whom each zone deals with about alarms, by the zone's address. */
    public record Watchers(SortedMap<Integer, Peers> byZone) {
        public Peers of(int zone) {
            return requireNonNull(byZone.get(zone));
        }

        public List<Integer> zonesOf(int operator) {
            return byZone.keySet().stream()
                    .filter(zone -> of(zone).operator() == operator)
                    .toList();
        }
    }

    public Network with(Railway equipped, String radioBand) {
        return new Network(equipped, radio, radioBand, lines, stations, sites, corridors, ats, watchers, roster);
    }

    public Coverage coverageOf(Edge edge) {
        return corridors.get(edge.siting().corridor());
    }
}
