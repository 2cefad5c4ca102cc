package org.railfabric.scenario.fault;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.railfabric.radio.Corridor;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.atlas.Leg;
import org.railfabric.railway.atlas.Platform;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.atlas.Switch;
import org.railfabric.railway.atlas.TrackRange;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Roster.Kind;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.file.Dimension;
import org.railfabric.scenario.file.Section;
import org.railfabric.scenario.file.Spelling;

/** Reads the keys by which a fault names its target, and makes sure that the target exists. */
final class TargetReader {
    /** A station's switches lie beyond its platforms, by up to this. */
    private static final double THROAT_M = 300;

    private final Section fault;
    private final Network network;
    private final double beyondPlatformsM;
    private final List<String> names = new ArrayList<>();
    private final List<Integer> platformsHit = new ArrayList<>();

    private TargetReader(Section fault, Network network, double beyondPlatformsM) {
        this.fault = fault;
        this.network = network;
        this.beyondPlatformsM = beyondPlatformsM;
    }

    /** @param whole what to call the target if no key narrows it */
    static Target read(Section fault, Network network, String whole, Effect effect) {
        TargetReader reader = new TargetReader(fault, network, effect instanceof Effect.StuckSwitch ? THROAT_M : 0);
        int train = reader.entity("train", Kind.TRAIN);
        int zone = reader.entity("zone", Kind.ZONE);
        int accessPoint = reader.entity("access_point", Kind.ACCESS_POINT);
        int turnout = reader.turnout();
        List<Integer> modules = reader.modules();
        List<TrackRange> areas = reader.areas();
        // The air knows nothing of who a frame is for, so to it a zone is the zone's track.
        if (zone != Target.ANY
                && (effect instanceof Effect.OnAccessPoints
                        || effect instanceof Effect.Interference
                        || effect instanceof Effect.SlowHandover
                        || effect instanceof Effect.Order)) {
            areas = reader.trackOf(zone, areas);
        }
        String name = reader.names.isEmpty() ? whole : String.join(", ", reader.names);
        return new Target(name, train, zone, accessPoint, turnout, modules, areas, reader.platformsHit);
    }

    private List<TrackRange> trackOf(int zone, List<TrackRange> others) {
        if (!others.isEmpty()) {
            throw fault.placeOf("zone").error("give this fault a zone or a place, not both");
        }
        return network.railway().sections().of(zone).stream()
                .map(section -> along(section.edge()))
                .distinct()
                .toList();
    }

    private int turnout() {
        if (!gives("switch")) {
            return Target.ANY;
        }
        List<String> known =
                network.railway().atlas().switches().stream().map(Switch::name).toList();
        return known.indexOf(oneOf("switch", known));
    }

    private List<Integer> modules() {
        if (gives("rbc") || gives("crossing")) {
            return List.of(
                    gives("rbc") ? entity("rbc", Kind.RADIO_BLOCK_CENTRE) : entity("crossing", Kind.LEVEL_CROSSING));
        }
        if (!gives("module")) {
            return List.of();
        }
        String module = Spelling.inCaseOf(fault.text("module", null), Modules.kinds());
        fault.useInstead("module", module);
        names.add(module);
        return Modules.named(module, network.roster(), fault.placeOf("module"));
    }

    private boolean gives(String key) {
        return fault.gives(key);
    }

    private int entity(String key, Kind kind) {
        if (!gives(key)) {
            return Target.ANY;
        }
        Roster.Member member = network.roster().named(fault, key, kind);
        names.add(member.name());
        return member.address();
    }

    private List<TrackRange> areas() {
        List<Integer> lines = IntStream.range(0, network.lines().size()).boxed().toList();
        if (gives("line")) {
            List<String> lineNames =
                    network.lines().stream().map(Network.Line::name).toList();
            lines = List.of(lineNames.indexOf(oneOf("line", lineNames)));
        }
        boolean stretch = gives("from") || gives("to");
        int corridor = network.lines().get(lines.get(0)).corridor();
        if (stretch && corridor == Network.Line.NO_POSITIONS) {
            throw fault.placeOf(gives("from") ? "from" : "to")
                    .error(
                            "the lines of a plan or a feed have no positions; aim at a 'station', 'zone' or 'access_point'");
        }
        if (stretch && (gives("station") || lines.size() > 1)) {
            throw fault.placeOf(gives("from") ? "from" : "to").error("a stretch needs a 'line', and no 'station'");
        }
        if (gives("track") && !gives("station")) {
            throw fault.placeOf("track").error("picks one of a station's tracks, so it needs a 'station'");
        }
        if (gives("station")) {
            return station(routesOf(lines));
        }
        if (gives("line") && corridor == Network.Line.NO_POSITIONS) {
            return track(routesOf(lines));
        }
        return stretch || gives("line") ? List.of(stretch(corridor)) : List.of();
    }

    private List<Route> routesOf(List<Integer> lines) {
        List<Route> routes = lines.stream()
                .flatMap(line -> network.railway().timetable().tripsOn(line).stream())
                .flatMap(trip -> trip.pattern().stages().stream())
                .map(StoppingPattern.Stage::route)
                .distinct()
                .toList();
        if (routes.isEmpty()) {
            throw fault.placeOf(gives("line") ? "line" : "station").error("no trip runs there within the duration");
        }
        return routes;
    }

    /** Each platform of that station which these routes pass. */
    private List<TrackRange> station(List<Route> routes) {
        List<Platform> platforms = routes.stream()
                .flatMap(route -> route.stops().stream())
                .map(Route.Stop::platform)
                .distinct()
                .toList();
        String name = oneOf(
                "station", platforms.stream().map(Platform::station).distinct().toList());
        double platformM = network.railway().train().lengthM()
                + network.railway().signalling().stoppingWindowM()
                + beyondPlatformsM;
        List<Platform> own = platforms.stream()
                .filter(platform -> platform.station().equals(name))
                .toList();
        String track = gives("track")
                ? oneOf("track", own.stream().map(this::trackOf).distinct().toList())
                : "";
        List<TrackRange> areas = new ArrayList<>();
        for (Platform platform : own) {
            if (track.isEmpty() || trackOf(platform).equals(track)) {
                platformsHit.add(platform.id());
                Leg leg = network.railway().atlas().leg(platform.leg());
                double stopM = leg.edge().chainageM(leg.offsetM(platform.stopM()));
                areas.add(new TrackRange(leg.edge().siting().corridor(), stopM - platformM, stopM + platformM));
            }
        }
        return areas;
    }

    private String trackOf(Platform platform) {
        return network.railway().atlas().leg(platform.leg()).edge().siting().track();
    }

    private List<TrackRange> track(List<Route> routes) {
        return routes.stream()
                .flatMap(route -> IntStream.range(0, route.legCount())
                        .mapToObj(leg -> route.leg(leg).edge()))
                .map(this::along)
                .distinct()
                .toList();
    }

    /** A corridor's last access point stands past the end of its track, and belongs to the edge there. */
    private TrackRange along(Edge edge) {
        Corridor corridor = network.coverageOf(edge).corridor();
        double lowM = Math.min(edge.chainageM(0), edge.chainageM(edge.lengthM()));
        double highM = lowM + edge.lengthM();
        boolean last = highM > corridor.accessPointM(corridor.accessPoints() - 2);
        return new TrackRange(edge.siting().corridor(), lowM, last ? Double.POSITIVE_INFINITY : highM);
    }

    private TrackRange stretch(int index) {
        double fromM = end("from", Double.NEGATIVE_INFINITY);
        double toM = end("to", Double.POSITIVE_INFINITY);
        if (toM <= fromM) {
            throw fault.placeOf("to").error("must lie beyond 'from'");
        }
        Corridor corridor = network.corridors().get(index).corridor();
        double firstM = corridor.accessPointM(0);
        double lastM = corridor.accessPointM(corridor.accessPoints() - 1);
        if (toM < firstM || fromM > lastM) {
            throw fault.placeOf(toM < firstM ? "to" : "from")
                    .error("this stretch is off the line, which runs from " + Words.length(firstM) + " to "
                            + Words.length(lastM));
        }
        return new TrackRange(index, fromM, toM);
    }

    private double end(String key, double byDefaultM) {
        if (!gives(key)) {
            return byDefaultM;
        }
        double atM = fault.quantity(key, Dimension.LENGTH, null, "-20000km", "20000km");
        String words = key + " " + Words.length(atM);
        names.add(names.isEmpty() ? words : names.remove(names.size() - 1) + " " + words);
        return atM;
    }

    private String oneOf(String key, Collection<String> known) {
        String name = fault.text(key, null);
        if (!known.contains(name)) {
            String where = key.equals("track")
                    ? " at that station"
                    : key.equals("station") && gives("line") ? " on that line" : "";
            throw fault.placeOf(key)
                    .error("there is no " + key + " called '" + name + "'" + where + "; " + Spelling.hint(name, known));
        }
        names.add(name);
        return name;
    }
}
