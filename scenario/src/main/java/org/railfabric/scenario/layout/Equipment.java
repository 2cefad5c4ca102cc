package org.railfabric.scenario.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.railfabric.chance.Dice;
import org.railfabric.radio.Corridor;
import org.railfabric.radio.RadioModel;
import org.railfabric.radio.Stretch;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.ats.Directory;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.Timetable;
import org.railfabric.railway.timetable.Trip;
import org.railfabric.railway.zone.Peers;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Roster.Kind;
import org.railfabric.scenario.file.Limit;
import org.railfabric.scenario.file.Place;

/** Gives a network its entities, and so their addresses. An owner is what their names start with. */
public final class Equipment {
    private record Area(String name, int system, int firstZone) {}

    private record Row(Corridor corridor, int firstAccessPoint, int system) {}

    private final Brief brief;
    private final RadioModel radio;
    private final Roster roster = new Roster();
    private final List<Area> areas = new ArrayList<>();
    private final Map<Integer, Integer> areaByZone = new HashMap<>();
    private final List<Network.Site> sites = new ArrayList<>();
    private final List<String> siteOwners = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final Map<Integer, Integer> monitorBySystem = new HashMap<>();

    public Equipment(Brief brief) {
        this.brief = brief;
        this.radio = new RadioModel(brief.radio());
    }

    /** Refuses so many stations and access points before any time is spent on them. */
    public static void requireModest(double wayside, Place place) {
        Limit.WAYSIDE.require((long) Math.ceil(wayside), place, "the network has more than %s, which is the limit");
    }

    public Roster roster() {
        return roster;
    }

    /** Begins an ATS area. The zones that are added next belong to it. */
    public void area(String name, int system) {
        areas.add(new Area(name, system, roster.size()));
    }

    public int zone(String name) {
        int area = areas.size() - 1;
        areaByZone.put(roster.size(), area);
        return roster.add(name, Kind.ZONE, areas.get(area).system(), area, roster.size(), 0);
    }

    public Network.Site site(String owner, String station, int zone) {
        int doors = beside(zone, roster.nextName(owner, Kind.PLATFORM_DOORS), Kind.PLATFORM_DOORS, sites.size());
        int display = beside(zone, roster.nextName(owner, Kind.STATION_DISPLAY), Kind.STATION_DISPLAY, sites.size());
        siteOwners.add(owner);
        sites.add(new Network.Site(station, zone, doors, display));
        return sites.get(sites.size() - 1);
    }

    /**
     * Adds a row of access points, and returns its index.
     *
     * @param name decides its shadowing
     * @param zoneAt the zone that lies at a chainage
     */
    public int corridor(
            String owner,
            String name,
            double fromM,
            double toM,
            List<Stretch> surroundings,
            DoubleToIntFunction zoneAt) {
        Corridor corridor = new Corridor(radio, Dice.of(brief.seed(), name), fromM, toM, surroundings);
        int first = roster.size();
        for (int index = 0; index < corridor.accessPoints(); index++) {
            beside(
                    zoneAt.applyAsInt(corridor.accessPointM(index)),
                    roster.nextName(owner, Kind.ACCESS_POINT),
                    Kind.ACCESS_POINT,
                    rows.size());
        }
        rows.add(new Row(corridor, first, roster.get(first).system()));
        return rows.size() - 1;
    }

    /** Adds the safety monitor of the system that a zone belongs to. */
    public void monitor(String name, int zone) {
        monitorBySystem.put(roster.get(zone).system(), beside(zone, name, Kind.MONITOR, 0));
    }

    private int beside(int zone, String name, Kind kind, int unit) {
        return roster.add(name, kind, roster.get(zone).system(), unit, zone, 0);
    }

    /** Adds the trains and the ATS modules. */
    public Network complete(
            Atlas atlas, TimetableDraft draft, List<Network.Line> lines, List<Network.Station> stations) {
        Timetable timetable = draft.toTimetable((line, pattern, wakeUs) -> {
            // Spread along the line, so that each node gets its share of them.
            int zone = zoneOf(
                    atlas, pattern.calls().get(roster.size() % pattern.calls().size()));
            String name = roster.nextName(lines.get(line).name(), Kind.TRAIN);
            // A train that connected late would lose its turn at the platform to one that turns back.
            long leadUs = brief.radio().connectMaxUs()
                    + (brief.depot().hasDrainedBy(wakeUs) ? brief.depot().coldStartUs(brief.design()) : 0);
            long startUs = Math.max(0, wakeUs - Time.roundUp(leadUs, Time.CYCLE_US));
            return roster.add(name, Kind.TRAIN, roster.get(zone).system(), line, zone, startUs);
        });
        Map<Integer, Integer> displayByDoors =
                sites.stream().collect(Collectors.toMap(Network.Site::doors, Network.Site::display));
        Directory directory = new Directory(
                IntStream.range(0, lines.size())
                        .mapToObj(line -> lineModules(
                                atlas, timetable.tripsOn(line), lines.get(line).name(), line))
                        .toList(),
                IntStream.range(0, areas.size()).mapToObj(this::areaModules).toList(),
                areaByZone,
                displayByDoors);
        List<Network.Coverage> corridors = rows.stream()
                .map(row -> new Network.Coverage(
                        row.corridor(), row.firstAccessPoint(), requireNonNull(monitorBySystem.get(row.system()))))
                .toList();
        Railway railway = new Railway(atlas, brief.train(), brief.design(), timetable);
        return new Network(
                railway, brief.radio(), "", lines, stations, sites, corridors, directory, watchers(directory), roster);
    }

    /** These come last, so that the addresses in recordings of devices stay as they are. */
    private Network.Watchers watchers(Directory directory) {
        Map<Integer, Integer> operatorBySystem = new HashMap<>();
        for (int index = 0; index < areas.size(); index++) {
            Area area = areas.get(index);
            if (!operatorBySystem.containsKey(area.system())) {
                operatorBySystem.put(area.system(), module(area.firstZone(), area.name(), Kind.ATS_OPERATOR, index));
            }
        }
        SortedMap<Integer, Peers> byZone = new TreeMap<>();
        for (int zone : areaByZone.keySet()) {
            int operator = requireNonNull(operatorBySystem.get(roster.get(zone).system()));
            byZone.put(zone, new Peers(directory.areaOf(zone).tracking(), operator, new TreeMap<>()));
        }
        for (int index = 0; index < sites.size(); index++) {
            Network.Site site = sites.get(index);
            for (Kind kind : Kind.DETECTORS) {
                int detector = beside(site.zone(), roster.nextName(siteOwners.get(index), kind), kind, index);
                requireNonNull(byZone.get(site.zone())).doorsByDetector().put(detector, site.doors());
            }
        }
        return new Network.Watchers(byZone);
    }

    private Directory.Line lineModules(Atlas atlas, List<Trip> trips, String name, int line) {
        int home = trips.isEmpty()
                ? areas.get(0).firstZone()
                : zoneOf(atlas, trips.get(0).pattern().origin());
        List<Integer> through = trips.stream()
                .flatMap(trip -> trip.pattern().stages().stream())
                .map(stage -> stage.route().id())
                .distinct()
                .flatMap(route -> atlas.route(route).spans().stream())
                .map(span -> areaByZone.get(span.zone()))
                .distinct()
                .sorted()
                .toList();
        return new Directory.Line(
                module(home, name, Kind.ATS_TIMETABLE, line), module(home, name, Kind.ATS_FORECAST, line), through);
    }

    private Directory.Area areaModules(int index) {
        Area area = areas.get(index);
        return new Directory.Area(
                module(area.firstZone(), area.name(), Kind.ATS_TRACKING, index),
                module(area.firstZone(), area.name(), Kind.ATS_ROUTE_SETTING, index),
                module(area.firstZone(), area.name(), Kind.ATS_CONFLICT_DETECTION, index),
                module(area.firstZone(), area.name(), Kind.ATS_REGULATION, index),
                module(area.firstZone(), area.name(), Kind.ATS_PASSENGER_INFORMATION, index));
    }

    private int module(int zone, String owner, Kind kind, int unit) {
        return beside(zone, Roster.soleName(owner, kind), kind, unit);
    }

    private static int zoneOf(Atlas atlas, StoppingPattern.Call call) {
        return atlas.zoneOf(call.stop().platform());
    }
}
