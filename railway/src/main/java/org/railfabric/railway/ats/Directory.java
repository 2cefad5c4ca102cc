package org.railfabric.railway.ats;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.railfabric.railway.control.Junction;

/**
 * The addresses of all ATS modules. Each serves one line or one area, so that none has a whole network's load.
 *
 * @param areaByZone an index into {@code areas}
 * @param displayByDoors each station's display, by the address of its platform doors
 */
public record Directory(
        List<Line> lines, List<Area> areas, Map<Integer, Integer> areaByZone, Map<Integer, Integer> displayByDoors) {
    /**
     * The modules of one line.
     *
     * @param areas the indices of those that it runs through
     */
    public record Line(int timetable, int forecast, List<Integer> areas) {}

    /** The modules of some neighbouring zones. */
    public record Area(
            int tracking, int routeSetting, int conflictDetection, int regulation, int passengerInformation) {}

    public int areaIndexOf(int zone) {
        return requireNonNull(areaByZone.get(zone));
    }

    public Area areaOf(int zone) {
        return areas.get(areaIndexOf(zone));
    }

    int routeSettingOf(Junction junction) {
        return areaOf(junction.zone()).routeSetting();
    }
}
