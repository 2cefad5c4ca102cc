package org.railfabric.scenario;

import java.util.List;
import org.railfabric.radio.Corridor;
import org.railfabric.radio.RadioProfile;
import org.railfabric.railway.Railway;

/** The railway with its radio, and the entities that play it. */
public record Network(Railway railway, RadioProfile radio, List<Line> lines, Roster roster) {
    /**
     * One line, and the addresses of those who serve all of it.
     *
     * @param routes the ids of its routes, up first
     * @param firstAccessPoint the others follow it, in the corridor's order
     */
    public record Line(
            String name,
            List<Station> stations,
            List<Integer> routes,
            Corridor corridor,
            int firstAccessPoint,
            int timetable,
            int tracking,
            int routeSetting,
            int monitor) {}

    /**
     * A station, and the zone that it lies in.
     *
     * @param doors the address of its platform doors
     */
    public record Station(String name, double chainageM, int zone, int doors) {}

    public Line lineOf(Roster.Member member) {
        return lines.get(member.line());
    }
}
