package org.railfabric.scenario.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.atlas.TrackRange;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Roster.Kind;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.layout.Brief;
import org.railfabric.scenario.layout.Equipment;
import org.railfabric.scenario.layout.Service;
import org.railfabric.scenario.layout.TimetableDraft;

/** Builds a network of separate double-track lines. */
public final class LineNetwork {
    private static final double STATIONS_PER_ZONE = 4;
    private static final double MIN_STATION_SPACING_M = 100;

    private final Brief brief;
    private final Equipment equipment;
    private final AtlasBuilder atlasBuilder = new AtlasBuilder();

    private LineNetwork(Brief brief) {
        this.brief = brief;
        this.equipment = new Equipment(brief);
    }

    public static Network build(List<LinePlan> plans, Brief brief) {
        return new LineNetwork(brief).build(plans);
    }

    private Network build(List<LinePlan> plans) {
        requireModest(plans);
        List<List<Integer>> routes = new ArrayList<>();
        plans.forEach(plan -> routes.add(equip(plan, routes.size())));
        Atlas atlas = atlasBuilder.build();
        LineService service = new LineService(atlas, brief);
        List<Network.Line> lines = new ArrayList<>();
        List<Network.Station> stations = new ArrayList<>();
        for (LinePlan plan : plans) {
            service.plan(lines.size(), plan, routes.get(lines.size()));
            List<TrackRange> curves = plan.alignment.tightCurves().stream()
                    .map(curve -> new TrackRange(lines.size(), curve.fromM(), curve.toM()))
                    .toList();
            lines.add(new Network.Line(plan.name, plan.name, "", lines.size(), curves));
            plan.stops.forEach(
                    stop -> stations.add(new Network.Station(stop.name(), stop.name(), Double.NaN, Double.NaN)));
        }
        Network network = equipment.complete(atlas, service.draft(), lines, stations);
        service.check(plans, network.railway().timetable());
        brief.remarks()
                .assumptions()
                .addAll(List.of(
                        "Each line is double track, with a siding and a crossover beyond each terminus.",
                        "Platforms are " + Words.length(brief.train().lengthM())
                                + " long, as the train is, and have doors.",
                        "Planned running times are ATO's fastest with the most worn wheels, plus the slack."));
        return network;
    }

    private void requireModest(List<LinePlan> plans) {
        double wayside = 0;
        for (LinePlan plan : plans) {
            wayside +=
                    plan.stops.size() + plan.alignment.lengthM() / brief.radio().spacingM();
            Equipment.requireModest(wayside, plan.place);
        }
        Service service = brief.service();
        long tripsEachWay = TimetableDraft.tripsWithin(brief.durationUs(), service.headwayUs(), service.trips());
        TimetableDraft.requireModest(2 * tripsEachWay * plans.size(), service.headwayPlace());
    }

    /** Returns the ids of the up and the down route. */
    private List<Integer> equip(LinePlan plan, int line) {
        requireBuildable(plan);
        int count = plan.stops.size();
        int zones = (int) Math.max(1, Math.round(count / STATIONS_PER_ZONE));
        int firstZone = equipment.roster().size();
        equipment.area(plan.name, line);
        for (int zone = 0; zone < zones; zone++) {
            equipment.zone(equipment.roster().nextName(plan.name, Kind.ZONE));
        }
        List<LineLayout.Station> stations = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            Network.Site site =
                    equipment.site(plan.name, plan.stops.get(index).name(), firstZone + index * zones / count);
            stations.add(new LineLayout.Station(site, plan.alignment.stopsM().get(index)));
        }
        LineLayout layout = new LineLayout(atlasBuilder, plan, line, brief.train(), brief.design());
        equipment.corridor(
                plan.name,
                plan.name,
                plan.alignment.firstStopM() - layout.beyondEndsM(),
                plan.alignment.lastStopM() + layout.beyondEndsM(),
                plan.alignment.surroundings(),
                atM -> Collections.min(
                                stations, Comparator.comparingDouble(station -> Math.abs(station.chainageM() - atM)))
                        .zone());
        equipment.monitor(Roster.soleName(plan.name, Kind.MONITOR), firstZone);
        return layout.lay(stations);
    }

    private void requireBuildable(LinePlan plan) {
        List<Double> stopsM = plan.alignment.stopsM();
        double leastM = Math.max(MIN_STATION_SPACING_M, brief.train().lengthM());
        for (int index = 1; index < stopsM.size(); index++) {
            double gapM = stopsM.get(index) - stopsM.get(index - 1);
            if (gapM < leastM) {
                LinePlan.Stop stop = plan.stops.get(index);
                throw stop.place()
                        .error(stop.name() + " is " + Words.length(gapM) + " from "
                                + plan.stops.get(index - 1).name() + "; with this train, stations must be at least "
                                + Words.length(leastM) + " apart");
            }
        }
        if (plan.alignment.lengthM() > Route.MAX_LENGTH_M) {
            throw plan.place.error("a line may be " + Words.length(Route.MAX_LENGTH_M) + " long at most");
        }
    }
}
