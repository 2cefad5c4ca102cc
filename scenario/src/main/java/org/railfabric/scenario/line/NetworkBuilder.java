package org.railfabric.scenario.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.railfabric.chance.Dice;
import org.railfabric.radio.Corridor;
import org.railfabric.radio.RadioModel;
import org.railfabric.radio.RadioProfile;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Roster.Kind;
import org.railfabric.scenario.Words;

/** Equips planned lines: track, zones, platform doors, access points, supervision and trains. */
public final class NetworkBuilder {
    private static final double STATIONS_PER_ZONE = 4;
    private static final double MIN_STATION_SPACING_M = 100;

    /** Telegrams give positions in millimetres, in 32 bits. */
    private static final double MAX_LINE_M = 2_000_000;

    private static final int MAX_WAYSIDE = 500_000;

    private final TrainType train;
    private final Signalling design;
    private final RadioModel radio;
    private final long seed;
    private final Roster roster = new Roster();
    private final AtlasBuilder atlasBuilder = new AtlasBuilder();

    public NetworkBuilder(TrainType train, Signalling design, RadioProfile radio, long seed) {
        this.train = train;
        this.design = design;
        this.radio = new RadioModel(radio);
        this.seed = seed;
    }

    public Network build(List<LinePlan> plans, Service service, long durationUs, List<String> warnings) {
        requireModest(plans);
        List<Network.Line> lines = new ArrayList<>();
        plans.forEach(plan -> lines.add(equip(plan, lines.size())));
        Atlas atlas = atlasBuilder.build();
        ServicePlanner planner = new ServicePlanner(atlas, train, design, service, durationUs, roster);
        // Generated lines share one alignment, and so one set of trial runs.
        IdentityHashMap<Alignment, List<RunningTimes>> times = new IdentityHashMap<>();
        for (int index = 0; index < plans.size(); index++) {
            LinePlan plan = plans.get(index);
            Network.Line line = lines.get(index);
            planner.plan(
                    index,
                    line,
                    times.computeIfAbsent(
                            plan.alignment,
                            alignment -> line.routes().stream()
                                    .map(route ->
                                            RunningTimes.of(atlas, train, design, atlas.route(route), plan, warnings))
                                    .toList()));
        }
        if (service.dwellUs() < design.doorCycleUs()) {
            warnings.add(service.dwellPlace()
                    .describe("doors need " + Words.seconds(Time.seconds(design.doorCycleUs()))
                            + " to open and close, so they will stay shut"));
        }
        if (service.trips() > 1 && service.headwayUs() <= service.dwellUs()) {
            warnings.add(service.headwayPlace()
                    .describe("it is no longer than the dwell, so trains will queue and run late"));
        }
        return new Network(new Railway(atlas, train, design, planner.timetable()), radio.profile(), lines, roster);
    }

    private void requireModest(List<LinePlan> plans) {
        double wayside = 0;
        for (LinePlan plan : plans) {
            wayside += plan.stops.size()
                    + (plan.alignment.lastStopM() - plan.alignment.firstStopM())
                            / radio.profile().spacingM();
            if (wayside > MAX_WAYSIDE) {
                throw plan.place.error("the network has more than " + Words.number(MAX_WAYSIDE, 0)
                        + " stations and access points, which is the limit");
            }
        }
    }

    private Network.Line equip(LinePlan plan, int line) {
        requireBuildable(plan);
        int count = plan.stops.size();
        int zones = (int) Math.max(1, Math.round(count / STATIONS_PER_ZONE));
        int firstZone = roster.size();
        for (int zone = 0; zone < zones; zone++) {
            roster.addNumbered(Kind.ZONE, plan.name, line, zone, firstZone + zone, 0);
        }
        List<Network.Station> stations = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            int zone = firstZone + index * zones / count;
            int doors = roster.addNumbered(Kind.PLATFORM_DOORS, plan.name, line, index, zone, 0);
            stations.add(new Network.Station(
                    plan.stops.get(index).name(), plan.alignment.stopsM().get(index), zone, doors));
        }
        LineLayout layout = new LineLayout(atlasBuilder, plan, train, design);
        Corridor corridor = new Corridor(
                radio,
                Dice.of(seed, plan.name),
                plan.alignment.firstStopM() - layout.beyondEndsM(),
                plan.alignment.lastStopM() + layout.beyondEndsM(),
                plan.alignment.surroundings());
        int firstAccessPoint = roster.size();
        for (int index = 0; index < corridor.accessPoints(); index++) {
            double atM = corridor.accessPointM(index);
            Network.Station nearest = Collections.min(
                    stations, Comparator.comparingDouble(station -> Math.abs(station.chainageM() - atM)));
            roster.addNumbered(Kind.ACCESS_POINT, plan.name, line, index, nearest.zone(), 0);
        }
        return new Network.Line(
                plan.name,
                stations,
                layout.lay(stations),
                corridor,
                firstAccessPoint,
                roster.addSole(Kind.ATS_TIMETABLE, plan.name, line, firstZone),
                roster.addSole(Kind.ATS_TRACKING, plan.name, line, firstZone),
                roster.addSole(Kind.ATS_ROUTE_SETTING, plan.name, line, firstZone),
                roster.addSole(Kind.MONITOR, plan.name, line, firstZone));
    }

    private void requireBuildable(LinePlan plan) {
        List<Double> stopsM = plan.alignment.stopsM();
        double leastM = Math.max(MIN_STATION_SPACING_M, train.lengthM());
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
        if (plan.alignment.lastStopM() - plan.alignment.firstStopM() > MAX_LINE_M) {
            throw plan.place.error("a line may be " + Words.length(MAX_LINE_M) + " long at most");
        }
    }
}
